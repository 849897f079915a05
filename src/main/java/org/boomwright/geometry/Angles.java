package org.boomwright.geometry;

/** Angles that differ by whole turns. */
public final class Angles {
    public static final double TURN = 2 * Math.PI;

    private Angles() {}

    /** The same direction in −π…π. */
    public static double signed(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }

    /** The same direction in 0…2π. */
    public static double positive(double angle) {
        return angle - TURN * Math.floor(angle / TURN);
    }
}
