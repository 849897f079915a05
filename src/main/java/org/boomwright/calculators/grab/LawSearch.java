package org.boomwright.calculators.grab;

import static org.boomwright.calculators.grab.Closing.GAUSS;
import static org.boomwright.calculators.grab.MotionLaw.CUBIC;
import static org.boomwright.calculators.grab.MotionLaw.HIGHEST_MIDPOINT;
import static org.boomwright.calculators.grab.MotionLaw.LOWEST_MIDPOINT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.Pair;

/** Finds the laws of least mean kinetic energy that never run backwards. */
final class LawSearch {
    static final int LOWEST_DEGREE = 4;
    static final int HIGHEST_DEGREE = 9;

    private static final double GRID_STEP = 0.01;
    private static final int MOST_ITERATIONS = 50;

    /** For each coefficient, the law in which it alone is 1. */
    private static final List<MotionLaw> UNIT_LAWS = IntStream.rangeClosed(0, HIGHEST_DEGREE - LOWEST_DEGREE)
            .mapToObj(order -> new MotionLaw(IntStream.rangeClosed(0, order)
                    .mapToDouble(k -> k == order ? 1 : 0)
                    .toArray()))
            .toList();

    private final Closing closing;
    private final double bound;

    LawSearch(Closing closing) {
        this.closing = closing;
        this.bound = closing.leastMeanEnergy();
    }

    /** The best quartic whose mid-time position is a whole percentage of the stroke, as the source searches. */
    MotionLaw bestOnGrid() {
        MotionLaw best = CUBIC;
        double least = Double.POSITIVE_INFINITY;
        for (int step = (int) Math.ceil(LOWEST_MIDPOINT / GRID_STEP); step * GRID_STEP <= HIGHEST_MIDPOINT; step++) {
            MotionLaw law = MotionLaw.quartic(step * GRID_STEP);
            double energy = closing.meanEnergy(law);
            if (energy < least) {
                least = energy;
                best = law;
            }
        }
        return best;
    }

    /** The best law of each degree, from the quartic up. Each search starts from the law before, so none is worse. */
    List<MotionLaw> bestByDegree(MotionLaw onGrid) {
        List<MotionLaw> laws = new ArrayList<>(List.of(bestQuarticNear(onGrid.position(0.5))));
        for (int count = 2; count <= UNIT_LAWS.size(); count++) {
            MotionLaw start = new MotionLaw(Arrays.copyOf(laws.get(count - 2).coefficients(), count));
            MotionLaw found = forwardOnly(descendFrom(start));
            laws.add(closing.meanEnergy(found) < closing.meanEnergy(start) ? found : start);
        }
        return laws;
    }

    private MotionLaw bestQuarticNear(double midpoint) {
        var bracket = new SearchInterval(
                Math.max(LOWEST_MIDPOINT, midpoint - GRID_STEP),
                Math.min(HIGHEST_MIDPOINT, midpoint + GRID_STEP),
                midpoint);
        return MotionLaw.quartic(new BrentOptimizer(1e-8, 1e-10)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(share -> closing.meanEnergy(MotionLaw.quartic(share))),
                        GoalType.MINIMIZE,
                        bracket)
                .getPoint());
    }

    /** The mean energy is a sum of squares over the Gauss points. */
    private MotionLaw descendFrom(MotionLaw start) {
        var problem = new LeastSquaresBuilder()
                .start(start.coefficients())
                .model(point -> residuals(new MotionLaw(point.toArray())))
                .target(new double[GAUSS.getNumberOfPoints()])
                .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS)
                .maxIterations(MOST_ITERATIONS + 1)
                .maxEvaluations(8 * MOST_ITERATIONS)
                .build();
        try {
            return new MotionLaw(new LevenbergMarquardtOptimizer()
                    .optimize(problem)
                    .getPoint()
                    .toArray());
        } catch (MathIllegalStateException noProgress) {
            return start;
        }
    }

    private Pair<RealVector, RealMatrix> residuals(MotionLaw law) {
        int points = GAUSS.getNumberOfPoints();
        double[] values = new double[points];
        double[][] slopes = new double[values.length][law.coefficients().length];
        for (int point = 0; point < points; point++) {
            double time = GAUSS.getPoint(point);
            double x = closing.position(law, time);
            double mass = closing.mass(x);
            double weight =
                    Math.sqrt(GAUSS.getWeight(point) * mass / (2 * bound)) * closing.stroke() / closing.duration();
            double growth = closing.massSlope(x) * closing.stroke() / (2 * mass);
            values[point] = weight * law.speed(time);
            for (int order = 0; order < slopes[point].length; order++) {
                MotionLaw unit = UNIT_LAWS.get(order);
                slopes[point][order] = weight * (unit.speed(time) - CUBIC.speed(time))
                        + values[point] * growth * (unit.position(time) - CUBIC.position(time));
            }
        }
        return new Pair<>(MatrixUtils.createRealVector(values), MatrixUtils.createRealMatrix(slopes));
    }

    /**
     * Blends a law towards the cubic until it no longer reverses. Going back only adds travel, so the search has no
     * reason to end at such a law and needs no constraint of its own.
     */
    static MotionLaw forwardOnly(MotionLaw law) {
        double reversal = Closing.peak(time -> Math.min(0, law.relativeSpeed(time)));
        return new MotionLaw(Arrays.stream(law.coefficients())
                .map(value -> value / (1 + reversal))
                .toArray());
    }
}
