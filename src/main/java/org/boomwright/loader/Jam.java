package org.boomwright.loader;

/**
 * A position in which the linkage cannot be put together.
 *
 * @param gap by how much the members miss each other
 */
public record Jam(Cause cause, double gap) implements Assembly {

    /** What does not fit. */
    public enum Cause {
        LINK_TOO_SHORT(
                "The rocker and link cannot reach the bucket arm: lengthen the link (a6) or the rocker arm (a56),"
                        + " or move the rocker pivot towards the bucket."),
        LINK_CANNOT_FOLD(
                "The rocker, link and bucket arm cannot fold far enough: make the link (a6) and rocker arm (a56)"
                        + " more alike, or move the rocker pivot away from the bucket."),
        CYLINDER_MISSES_ROCKER(
                "The bucket cylinder cannot meet the rocker at this length: lengthen the rocker arm (a54),"
                        + " or move the cylinder's mount (b4) closer to the boom pivot."),
        EYES_COINCIDE("The two eyes of a cylinder fall on one point: move its mount on the frame."),
        BUCKET_SPILLS("The bucket tips past its dump angle while lifting: move the bucket cylinder's mount (b4, β4),"
                + " or lengthen the bucket arm (a4).");

        private final String advice;

        Cause(String advice) {
            this.advice = advice;
        }
    }

    /** A sentence that says what does not fit and what to change. */
    public String reason() {
        return cause.advice;
    }
}
