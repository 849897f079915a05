package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * The linear programme of F-FUCOM: fuzzy weights whose ratios, between neighbours and next-but-one neighbours in the
 * expert's order, miss the answers by the smallest deviation χ. Of the many optima it takes the narrowest triangles.
 *
 * @param terms in the expert's order, starting with the first criterion compared with itself
 * @param values the numbers behind the terms
 */
record FucomProgramme(List<FucomTerm> terms, List<Fuzzy> values, boolean keepOrder) {
    /** Makes χ outrank the widths within one programme; pinning χ for a second solve is numerically fragile. */
    private static final double DEVIATION_PRIORITY = 10_000;

    private static final int MOST_PIVOTS = 20_000;
    private static final int LOW = 0;
    private static final int LIKELY = 1;
    private static final int HIGH = 2;
    private static final int PARTS = 3;

    /** The scale allows only 4,002 programmes, and a live page asks for every expert's after each answer. */
    private static final Map<FucomProgramme, Solution> SOLVED_ON_SCALE = new ConcurrentHashMap<>();

    /** The weights are in the expert's order. */
    record Solution(List<Fuzzy> weights, double deviation) {}

    Solution solution() {
        boolean onScale = terms.stream().map(Term::value).toList().equals(values);
        return onScale ? SOLVED_ON_SCALE.computeIfAbsent(this, FucomProgramme::solve) : solve();
    }

    private Solution solve() {
        double[] cost = emptyRow();
        cost[deviationColumn()] = DEVIATION_PRIORITY;
        for (int k = 0; k < size(); k++) {
            cost[column(k, HIGH)] = 1;
            cost[column(k, LOW)] = -1;
        }
        double[] point = new SimplexSolver()
                .optimize(
                        new MaxIter(MOST_PIVOTS),
                        new LinearObjectiveFunction(cost, 0),
                        new LinearConstraintSet(constraints()),
                        GoalType.MINIMIZE,
                        new NonNegativeConstraint(true))
                .getPoint();
        List<Fuzzy> weights = IntStream.range(0, size())
                .mapToObj(k -> new Fuzzy(
                        Math.max(0, point[column(k, LOW)]),
                        Math.max(0, point[column(k, LIKELY)]),
                        Math.max(0, point[column(k, HIGH)])))
                .toList();
        return new Solution(weights, Math.max(0, point[deviationColumn()]));
    }

    private List<LinearConstraint> constraints() {
        List<LinearConstraint> constraints = new ArrayList<>();
        double[] total = emptyRow();
        for (int k = 0; k < size(); k++) {
            constraints.add(notAbove(column(k, LOW), column(k, LIKELY)));
            constraints.add(notAbove(column(k, LIKELY), column(k, HIGH)));
            addGradedMean(total, k, 1);
            if (k + 1 < size()) {
                addRatio(constraints, k, k + 1, step(k));
                if (keepOrder) {
                    constraints.add(inOrder(k));
                }
            }
            if (k + 2 < size()) {
                addRatio(constraints, k, k + 2, step(k).times(step(k + 1)));
            }
        }
        constraints.add(new LinearConstraint(total, Relationship.EQ, 1));
        return constraints;
    }

    private Fuzzy step(int rank) {
        return values.get(rank + 1).over(values.get(rank));
    }

    private void addRatio(List<LinearConstraint> constraints, int above, int below, Fuzzy ratio) {
        addWithinDeviation(constraints, column(above, LOW), ratio.low(), column(below, HIGH));
        addWithinDeviation(constraints, column(above, LIKELY), ratio.likely(), column(below, LIKELY));
        addWithinDeviation(constraints, column(above, HIGH), ratio.high(), column(below, LOW));
    }

    /** |x − ratio·y| ≤ χ as two inequalities. */
    private void addWithinDeviation(List<LinearConstraint> constraints, int x, double ratio, int y) {
        for (int sign : new int[] {1, -1}) {
            double[] row = emptyRow();
            row[x] = sign;
            row[y] = -sign * ratio;
            row[deviationColumn()] = -1;
            constraints.add(new LinearConstraint(row, Relationship.LEQ, 0));
        }
    }

    private LinearConstraint notAbove(int smaller, int larger) {
        double[] row = emptyRow();
        row[smaller] = 1;
        row[larger] = -1;
        return new LinearConstraint(row, Relationship.LEQ, 0);
    }

    private LinearConstraint inOrder(int rank) {
        double[] row = emptyRow();
        addGradedMean(row, rank, -1);
        addGradedMean(row, rank + 1, 1);
        return new LinearConstraint(
                row, terms.get(rank) == terms.get(rank + 1) ? Relationship.EQ : Relationship.LEQ, 0);
    }

    private static void addGradedMean(double[] row, int rank, int sign) {
        row[column(rank, LOW)] = sign / 6.0;
        row[column(rank, LIKELY)] = sign * 4 / 6.0;
        row[column(rank, HIGH)] = sign / 6.0;
    }

    private int size() {
        return terms.size();
    }

    private static int column(int rank, int part) {
        return PARTS * rank + part;
    }

    private int deviationColumn() {
        return PARTS * size();
    }

    private double[] emptyRow() {
        return new double[deviationColumn() + 1];
    }
}
