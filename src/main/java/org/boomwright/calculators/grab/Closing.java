package org.boomwright.calculators.grab;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A stroke in a given time against a mass that depends on the position, and what a motion law makes of it. */
record Closing(DoubleUnaryOperator reducedMass, double start, double stroke, double duration) {
    /** Integrates over 0…1. */
    static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(64, 0, 1);

    private static final GaussIntegrator SHORT_GAUSS = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final int PEAK_STEPS = 400;
    private static final double DIFFERENCE_STEP = 1e-7;

    double mass(double x) {
        return reducedMass.applyAsDouble(x);
    }

    double massSlope(double x) {
        return (mass(x + DIFFERENCE_STEP) - mass(x - DIFFERENCE_STEP)) / (2 * DIFFERENCE_STEP);
    }

    double position(double strokeShare) {
        return start + stroke * Math.max(0, Math.min(1, strokeShare));
    }

    double position(MotionLaw law, double timeShare) {
        return position(law.position(timeShare));
    }

    double speed(MotionLaw law, double timeShare) {
        return law.speed(timeShare) * stroke / duration;
    }

    double acceleration(MotionLaw law, double timeShare) {
        return law.acceleration(timeShare) * stroke / (duration * duration);
    }

    double kineticEnergy(MotionLaw law, double timeShare) {
        return mass(position(law, timeShare)) * Math.pow(speed(law, timeShare), 2) / 2;
    }

    double inertiaForce(MotionLaw law, double timeShare) {
        double x = position(law, timeShare);
        return mass(x) * acceleration(law, timeShare) + massSlope(x) * Math.pow(speed(law, timeShare), 2) / 2;
    }

    double meanEnergy(MotionLaw law) {
        return GAUSS.integrate(timeShare -> kineticEnergy(law, timeShare));
    }

    /** No law does better than one of constant kinetic energy, by the Cauchy-Schwarz inequality. */
    double leastMeanEnergy() {
        return Math.pow(weightedTravel(GAUSS, 0, 1) / duration, 2) / 2;
    }

    /** The shares of the time at which the constant-energy law passes ascending shares of the stroke, from 0 to 1. */
    double[] idealTimeShares(double[] strokeShares) {
        double[] travel = new double[strokeShares.length];
        for (int knot = 1; knot < travel.length; knot++) {
            travel[knot] = travel[knot - 1] + weightedTravel(SHORT_GAUSS, strokeShares[knot - 1], strokeShares[knot]);
        }
        return Arrays.stream(travel)
                .map(part -> part / travel[travel.length - 1])
                .toArray();
    }

    /** The integral of √M between two shares of the stroke. */
    private double weightedTravel(GaussIntegrator rule, double from, double to) {
        return stroke * (to - from) * rule.integrate(part -> Math.sqrt(mass(position(from + part * (to - from)))));
    }

    /** The largest size of a function over 0…1. */
    static double peak(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, PEAK_STEPS)
                .mapToDouble(step -> Math.abs(function.applyAsDouble((double) step / PEAK_STEPS)))
                .max()
                .orElseThrow();
    }
}
