package org.boomwright.calculators;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/** Root finding with a fixed amount of work, whatever the function's shape. */
public final class Roots {
    private static final double WIDTH = 1e-14;
    private static final int MOST_EVALUATIONS = 200;

    private Roots() {}

    /** Where a function that changes sign between two points does so, to 1e-14 of their distance. */
    public static double between(UnivariateFunction function, double from, double to) {
        // Only the sign is passed on, as the solver's test for it multiplies two values and could underflow.
        UnivariateFunction side = share -> function.value(from + share * (to - from)) < 0 ? -1 : 1;
        return from + (to - from) * new BisectionSolver(WIDTH).solve(MOST_EVALUATIONS, side, 0, 1);
    }
}
