package org.boomwright.calculators.mounts;

import static org.boomwright.geometry.Gravity.G;

import java.util.List;
import org.boomwright.calculators.Graph;

/**
 * A link that carries masses through an angle. Positions along the swing are shares from 0, with the rod in, to 1.
 *
 * @param start the link's angle above the horizontal with the rod in
 */
record Swing(double start, double end, List<Mass> masses) {
    static final List<Double> SAMPLES = Graph.steps(0, 1, 180);

    /** A moment this small beside the largest possible one is rounding noise, whose sign must not pick a chamber. */
    private static final double BALANCED = 1e-12;

    /** The angle is from the link's axis. */
    record Mass(double mass, double radius, double angle) {}

    double direction() {
        return Math.signum(end - start);
    }

    double range() {
        return Math.abs(end - start);
    }

    double angle(double share) {
        return start + share * (end - start);
    }

    /** Of gravity, positive when it resists the cylinder's extension. */
    double moment(double share) {
        double moment = 0;
        double largest = 0;
        for (Mass carried : masses) {
            moment += carried.mass() * carried.radius() * Math.cos(angle(share) + carried.angle());
            largest += carried.mass() * carried.radius();
        }
        return Math.abs(moment) <= BALANCED * largest ? 0 : direction() * G * moment;
    }
}
