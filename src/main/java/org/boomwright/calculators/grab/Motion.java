package org.boomwright.calculators.grab;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Value;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** A named way of closing the grab. */
abstract class Motion {
    private static final int PEAK_STEPS = 400;

    /** The force is the one that accelerates the masses. */
    record State(double time, double position, double speed, double acceleration, double energy, double force) {}

    private final String name;
    private final double meanEnergy;
    private @Nullable List<State> denseStates;

    private Motion(String name, double meanEnergy) {
        this.name = name;
        this.meanEnergy = meanEnergy;
    }

    static Motion polynomial(String name, Closing closing, MotionLaw law) {
        return new Polynomial(name, closing, law);
    }

    static Motion constantEnergy(Closing closing) {
        return new ConstantEnergy(closing);
    }

    abstract State at(double timeShare);

    abstract Value coefficients();

    /** The largest size of something that depends on the acceleration. */
    abstract Value peak(ToDoubleFunction<State> quantity);

    String name() {
        return name;
    }

    double meanEnergy() {
        return meanEnergy;
    }

    double midpoint() {
        return at(0.5).position();
    }

    double peakSpeed() {
        return largest(State::speed);
    }

    double largest(ToDoubleFunction<State> quantity) {
        if (denseStates == null) {
            denseStates = states(PEAK_STEPS);
        }
        return denseStates.stream().mapToDouble(quantity).map(Math::abs).max().orElseThrow();
    }

    List<State> states(int steps) {
        return Graph.steps(0, 1, steps).stream().map(this::at).toList();
    }

    private static final class Polynomial extends Motion {
        private final Closing closing;
        private final MotionLaw law;

        Polynomial(String name, Closing closing, MotionLaw law) {
            super(name, closing.meanEnergy(law));
            this.closing = closing;
            this.law = law;
        }

        @Override
        State at(double timeShare) {
            // At rest by construction, where the polynomial leaves rounding noise.
            double speed = timeShare == 0 || timeShare == 1 ? 0 : closing.speed(law, timeShare);
            return new State(
                    timeShare * closing.duration(),
                    closing.position(law, timeShare),
                    speed,
                    closing.acceleration(law, timeShare),
                    closing.kineticEnergy(law, timeShare),
                    closing.inertiaForce(law, timeShare));
        }

        @Override
        Value coefficients() {
            return law.coefficients().length == 0
                    ? Value.absent("none")
                    : Value.of(Arrays.stream(law.coefficients())
                            .mapToObj(value -> Numbers.significant(value, 5))
                            .collect(joining(", ")));
        }

        @Override
        Value peak(ToDoubleFunction<State> quantity) {
            return Value.of(largest(quantity));
        }
    }

    private static final class ConstantEnergy extends Motion {
        private static final int KNOTS = 100;

        private final Closing closing;
        private final UnivariateFunction strokeShare;

        ConstantEnergy(Closing closing) {
            super("Bound", closing.leastMeanEnergy());
            this.closing = closing;
            double[] strokeShares = Graph.steps(0, 1, KNOTS).stream()
                    .mapToDouble(share -> share)
                    .toArray();
            this.strokeShare =
                    new AkimaSplineInterpolator().interpolate(closing.idealTimeShares(strokeShares), strokeShares);
        }

        @Override
        State at(double timeShare) {
            double x = closing.position(strokeShare.value(timeShare));
            double mass = closing.mass(x);
            double acceleration = -closing.massSlope(x) * meanEnergy() / (mass * mass);
            return new State(
                    timeShare * closing.duration(),
                    x,
                    Math.sqrt(2 * meanEnergy() / mass),
                    acceleration,
                    meanEnergy(),
                    0);
        }

        @Override
        Value coefficients() {
            return Value.absent("none");
        }

        @Override
        Value peak(ToDoubleFunction<State> quantity) {
            return Value.absent("unbounded");
        }
    }
}
