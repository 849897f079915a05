package org.boomwright.decision.concepts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.ranking.Ranking;

/** How far each candidate falls short of the best on each criterion. Candidates are counted from 0, the best first. */
final class Shortfalls {
    /** A criterion on which all candidates are nearer than this is not stretched further, so twins stay twins. */
    private static final double LEAST_RANGE = 0.1;

    private final double[][] byCriterion;
    private final double[] ranges;

    Shortfalls(DecisionMatrix matrix, List<Ranking.Place> candidates) {
        byCriterion = new double[matrix.criteria().size()][];
        ranges = new double[byCriterion.length];
        for (int j = 0; j < ranges.length; j++) {
            double[] all = matrix.column(j);
            double[] values =
                    candidates.stream().mapToDouble(place -> all[place.row()]).toArray();
            byCriterion[j] = column(matrix.criteria().get(j), values);
            ranges[j] = Arrays.stream(byCriterion[j]).reduce(LEAST_RANGE, Math::max);
        }
    }

    /** The utility lost: a share of the value or, for a criterion with a span, of that. */
    double of(int candidate, int criterion) {
        return byCriterion[criterion][candidate];
    }

    /** From 0 for the best to 1 for the worst, so that criteria that vary by a few per cent count too. */
    double stretched(int candidate, int criterion) {
        return of(candidate, criterion) / ranges[criterion];
    }

    /** Whether it has no utility left on some criterion, which no strength elsewhere makes up for. */
    boolean failsSomewhere(int candidate) {
        return Arrays.stream(byCriterion).anyMatch(column -> column[candidate] >= 1);
    }

    double squaredDistance(int first, int second) {
        double sum = 0;
        for (int j = 0; j < ranges.length; j++) {
            double difference = stretched(first, j) - stretched(second, j);
            sum += difference * difference;
        }
        return sum;
    }

    private static double[] column(Criterion criterion, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double best = criterion.goal() == Criterion.Goal.MAX ? range.getMax() : range.getMin();
        Double span = criterion.offsetSpan();
        return Arrays.stream(values)
                .map(value -> value == best
                        ? 0
                        : Math.abs(value - best) / (span != null ? span : Math.max(Math.abs(value), Math.abs(best))))
                .toArray();
    }
}
