package org.boomwright.loader;

import org.boomwright.loader.mechanism.Miss;

/**
 * A position in which the linkage cannot be put together.
 *
 * @param gap by how much the members miss each other
 * @param reason a sentence that says what does not fit and what to change
 */
public record Jam(Cause cause, double gap, String reason) implements Assembly {
    /** What does not fit. */
    public enum Cause {
        LINK_TOO_SHORT("A link cannot reach its arm: lengthen one of them."),
        LINK_CANNOT_FOLD("A link and its arm cannot fold far enough: make them more alike."),
        CYLINDER_MISSES_ROCKER("The bucket cylinder cannot meet its arm at this length: lengthen the arm (a54)."),
        EYES_COINCIDE("The two eyes of a cylinder fall on one point: move its mount on the frame."),
        BUCKET_SPILLS("The bucket tips past its dump angle while lifting: move the mount on the frame (b4, β4),"
                + " or lengthen the bucket arm (a4).");

        private final String advice;

        Cause(String advice) {
            this.advice = advice;
        }
    }

    public Jam(Cause cause, double gap) {
        this(cause, gap, cause.advice);
    }

    static Jam of(Miss miss) {
        Cause cause = switch (miss.kind()) {
            case EYES_COINCIDE -> Cause.EYES_COINCIDE;
            case TOO_SHORT -> miss.ofCylinder() ? Cause.CYLINDER_MISSES_ROCKER : Cause.LINK_TOO_SHORT;
            case CANNOT_FOLD -> miss.ofCylinder() ? Cause.CYLINDER_MISSES_ROCKER : Cause.LINK_CANNOT_FOLD;
        };
        return new Jam(cause, miss.gap(), miss.reason());
    }
}
