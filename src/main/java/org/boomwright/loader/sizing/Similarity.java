package org.boomwright.loader.sizing;

import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Body;

/** Scales a machine by one factor on all lengths, and rounds the results as befits estimates. */
record Similarity(double factor) {
    private static final int DIGITS = 3;

    static double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, DIGITS));
    }

    static double toMillimetre(double metres) {
        return Math.rint(metres * 1e3) / 1e3;
    }

    double length(double reference) {
        return toMillimetre(reference * factor);
    }

    Vec2 point(Vec2 reference) {
        return new Vec2(length(reference.x()), length(reference.y()));
    }

    /** A quantity that grows with a power of the size: 3 for a mass or a volume. */
    double grown(double reference, double power) {
        return rounded(reference * Math.pow(factor, power));
    }

    Body body(Body reference, double massRatio) {
        return new Body(
                rounded(reference.mass() * massRatio),
                point(reference.centre()),
                grown(reference.inertia() * massRatio, 2));
    }
}
