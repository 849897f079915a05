package org.boomwright.calculators.grab;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Value;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** A named way of closing the grab. */
final class Motion {
    private static final int PEAK_STEPS = 400;
    private static final int KNOTS = 100;

    /** The force is the one that accelerates the masses. */
    record State(double time, double position, double speed, double acceleration, double energy, double force) {}

    private final String name;
    private final double meanEnergy;
    private final DoubleFunction<State> stateAt;
    private final List<State> denseStates;

    /** Null for the bound, whose speed jumps at both ends. */
    private final @Nullable MotionLaw law;

    private Motion(String name, double meanEnergy, @Nullable MotionLaw law, DoubleFunction<State> stateAt) {
        this.name = name;
        this.meanEnergy = meanEnergy;
        this.law = law;
        this.stateAt = stateAt;
        denseStates = states(PEAK_STEPS);
    }

    static Motion polynomial(String name, Closing closing, MotionLaw law) {
        return new Motion(name, closing.meanEnergy(law), law, timeShare -> {
            // At rest by construction, where the polynomial leaves rounding noise.
            double speed = timeShare == 0 || timeShare == 1 ? 0 : closing.speed(law, timeShare);
            return new State(
                    timeShare * closing.duration(),
                    closing.position(law, timeShare),
                    speed,
                    closing.acceleration(law, timeShare),
                    closing.kineticEnergy(law, timeShare),
                    closing.inertiaForce(law, timeShare));
        });
    }

    static Motion constantEnergy(Closing closing) {
        double energy = closing.leastMeanEnergy();
        double[] strokeShares =
                Graph.steps(0, 1, KNOTS).stream().mapToDouble(share -> share).toArray();
        UnivariateFunction strokeShare =
                new AkimaSplineInterpolator().interpolate(closing.idealTimeShares(strokeShares), strokeShares);
        return new Motion("Bound", energy, null, timeShare -> {
            double x = closing.position(strokeShare.value(timeShare));
            double mass = closing.mass(x);
            double acceleration = -closing.massSlope(x) * energy / (mass * mass);
            return new State(timeShare * closing.duration(), x, Math.sqrt(2 * energy / mass), acceleration, energy, 0);
        });
    }

    State at(double timeShare) {
        return stateAt.apply(timeShare);
    }

    Value coefficients() {
        return law == null || law.coefficients().length == 0
                ? Value.absent("none")
                : Value.of(Arrays.stream(law.coefficients())
                        .mapToObj(value -> Numbers.significant(value, 5))
                        .collect(joining(", ")));
    }

    /** The largest size of something that depends on the acceleration. */
    Value peak(ToDoubleFunction<State> quantity) {
        return law == null ? Value.absent("unbounded") : Value.of(largest(quantity));
    }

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
        return denseStates.stream().mapToDouble(quantity).map(Math::abs).max().orElseThrow();
    }

    List<State> states(int steps) {
        return Graph.steps(0, 1, steps).stream().map(this::at).toList();
    }
}
