package org.boomwright.loader.mechanism;

/**
 * A pin of a linkage type, or the cutting edge. In a symbol, 2 is the frame, 3 the boom, 4 the bucket, and 5 to 8 are
 * levers and links.
 *
 * @param index of the bar that it ends, or of the body that it hinges to the boom
 */
public record Joint(String symbol, String plainName, Role role, int index) {
    public static final Joint BOOM_PIVOT = new Joint("O3", "Boom pivot", Role.PIVOT, 0);
    public static final Joint BOOM_MOUNT = new Joint("O23", "Boom cylinder on the frame", Role.BOOM_MOUNT, 0);
    public static final Joint BOOM_EYE = new Joint("O33", "Boom cylinder on the boom", Role.BOOM_EYE, 0);
    public static final Joint EDGE = new Joint("Ow", "Cutting edge", Role.EDGE, 0);

    /** What a joint joins. */
    public enum Role {
        BOOM_MOUNT,
        BOOM_EYE,
        EDGE,
        /** The boom and one of the frame, a lever or the bucket. */
        PIVOT,
        /** A bar and the body before it. */
        REAR,
        /** A bar and the body after it. */
        FRONT
    }

    /** Such as "O5 Rocker pivot". */
    public String label() {
        return symbol + " " + plainName;
    }
}
