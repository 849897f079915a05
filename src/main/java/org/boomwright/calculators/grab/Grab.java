package org.boomwright.calculators.grab;

import java.util.OptionalDouble;
import org.boomwright.geometry.Vec2;

/**
 * Two jaws hung from pivots at (0, 0) and ({@code pivotSpacing}, 0), a cylinder floating between their levers, and a tie
 * bar from the left jaw to the right lever. The cylinder is taken as level. Everything is a function of the rod's
 * position x.
 *
 * @param leverAngle clockwise from the left jaw's cylinder lever to its tie-bar lever
 * @param lengthAtZero the cylinder's length from pin to pin at x = 0
 */
record Grab(
        double pivotSpacing,
        double tieBar,
        double cylinderLever,
        double tieLever,
        double leverAngle,
        double lengthAtZero,
        Masses masses) {
    /** A cosine beyond this counts as a dead position. */
    private static final double JAM = 0.9999;

    private static final int TEST_POINTS = 201;

    record Masses(
            double rod,
            double barrel,
            double tieBar,
            double leftJawInertia,
            double rightJawInertia,
            double tieBarInertia) {}

    /** The angles of both cylinder levers and the tie bar's slope, or their derivatives by x. */
    record Angles(double left, double right, double tie) {}

    private Angles cosines(double x) {
        double reach = span(x);
        double left = -reach / diagonal().length();
        return new Angles(
                left,
                (pivotSpacing - length(x)) / cylinderLever - Math.cos(leftAngle(left)),
                (length(x) - reach) / tieBar);
    }

    Angles angles(double x) {
        Angles cosines = cosines(x);
        return new Angles(leftAngle(cosines.left()), arccos(cosines.right()), arccos(cosines.tie()));
    }

    Angles slopes(double x) {
        return slopes(x, angles(x));
    }

    private Angles slopes(double x, Angles angles) {
        Vec2 diagonal = diagonal();
        double spanSlope = 1 - span(x) / length(x);
        double left = spanSlope / diagonal.rotated(angles.left()).y();
        return new Angles(
                left,
                (1 / cylinderLever - Math.sin(angles.left()) * left) / Math.sin(angles.right()),
                (spanSlope - 1) / (tieBar * Math.sin(angles.tie())));
    }

    /** The mass that, moving with the rod, would have the whole grab's kinetic energy. */
    double reducedMass(double x) {
        Angles angles = angles(x);
        Angles slopes = slopes(x, angles);
        double leverSquared = cylinderLever * cylinderLever;
        double left = masses.rod() * leverSquared + masses.tieBar() * tieLever * tieLever + masses.leftJawInertia();
        double right = masses.barrel() * leverSquared + masses.rightJawInertia();
        double tie = masses.tieBar() * tieBar * tieBar / 4 + masses.tieBarInertia();
        double coupling = masses.tieBar() * tieBar * tieLever * Math.cos(leverAngle + angles.tie() - angles.left());
        return left * slopes.left() * slopes.left()
                + right * slopes.right() * slopes.right()
                + tie * slopes.tie() * slopes.tie()
                + coupling * slopes.left() * slopes.tie();
    }

    /** The first position of a stroke at which the linkage jams or does not assemble. */
    OptionalDouble firstJam(double start, double stroke) {
        for (int point = 0; point < TEST_POINTS; point++) {
            double x = start + stroke * point / (TEST_POINTS - 1);
            Angles cosines = cosines(x);
            if (Math.abs(cosines.left()) >= JAM || Math.abs(cosines.right()) >= JAM || Math.abs(cosines.tie()) >= JAM) {
                return OptionalDouble.of(x);
            }
        }
        return OptionalDouble.empty();
    }

    /** How much higher one end of the cylinder is than the other, which the model ignores. */
    double closureGap(double x) {
        return Math.abs(rodPin(angles(x)).y() - barrelPin(angles(x)).y());
    }

    double length(double x) {
        return lengthAtZero + x;
    }

    Vec2 rodPin(Angles angles) {
        return Vec2.polar(cylinderLever, angles.left());
    }

    Vec2 barrelPin(Angles angles) {
        return new Vec2(pivotSpacing, 0).plus(Vec2.polar(cylinderLever, Math.PI - angles.right()));
    }

    Vec2 tiePin(Angles angles) {
        return Vec2.polar(tieLever, angles.left() - leverAngle);
    }

    /** From the tie-bar pin to the rod pin, in the left jaw's own axes. */
    private Vec2 diagonal() {
        return new Vec2(cylinderLever, 0).minus(Vec2.polar(tieLever, -leverAngle));
    }

    /** How far the tie-bar pin lies to the right of the rod pin. */
    private double span(double x) {
        double length = length(x);
        Vec2 diagonal = diagonal();
        return (length * length + diagonal.dot(diagonal) - tieBar * tieBar) / (2 * length);
    }

    private double leftAngle(double cosine) {
        return arccos(cosine) - diagonal().angle();
    }

    /** Stays finite between the tested positions, where a cosine may be a little nearer to 1 than at them. */
    private static double arccos(double cosine) {
        double limit = (1 + JAM) / 2;
        return Math.acos(Math.max(-limit, Math.min(limit, cosine)));
    }
}
