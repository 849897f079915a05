package org.boomwright.decision.ranking;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.findings.SpanNeeded;
import org.boomwright.input.Numbers;

/** The ways to put criteria with different units on one scale. Best and worst are taken over the variants at hand. */
public enum Normalisation {
    UTILITY("utility", "by ratio to the best value, or by offset from it"),
    MINMAX("min-max", "stretches small and large differences alike"),
    VECTOR("vector", "lets a criterion with values near zero take over");

    private final String title;
    private final String remark;

    Normalisation(String title, String remark) {
        this.title = title;
        this.remark = remark;
    }

    public String title() {
        return title;
    }

    /** What it does, or what to beware of. */
    public String remark() {
        return remark;
    }

    /**
     * One criterion's ratings, of which the larger is always the better. A minimised criterion's vector ratings are
     * negated for that, which changes no distance between them.
     */
    double[] rate(DecisionMatrix matrix, int index) {
        Criterion criterion = matrix.criteria().get(index);
        double[] values = matrix.column(index);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        if (range.getMin() == range.getMax()) {
            return Arrays.stream(values).map(value -> 1).toArray();
        }
        boolean maximised = criterion.goal() == Criterion.Goal.MAX;
        double best = maximised ? range.getMax() : range.getMin();
        // Dividing by the largest magnitude first keeps squares and differences from overflowing.
        double scale = Math.max(range.getMax(), -range.getMin());
        return switch (this) {
            case UTILITY -> utilities(matrix, criterion, values, best);
            case MINMAX -> {
                double width = range.getMax() / scale - range.getMin() / scale;
                yield Arrays.stream(values)
                        .map(value -> 1 - Math.abs(value / scale - best / scale) / width)
                        .toArray();
            }
            case VECTOR -> {
                double length = Math.sqrt(Arrays.stream(values)
                        .map(value -> Math.pow(value / scale, 2))
                        .sum());
                yield Arrays.stream(values)
                        .map(value -> (maximised ? value : -value) / scale / length)
                        .toArray();
            }
        };
    }

    private static double[] utilities(DecisionMatrix matrix, Criterion criterion, double[] values, double best) {
        Double span = criterion.offsetSpan();
        if (span != null) {
            return Arrays.stream(values)
                    .map(value -> Math.max(0, 1 - Math.abs(value - best) / span))
                    .toArray();
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] <= 0) {
                throw new SpanNeeded(
                        "variant " + matrix.rows().get(i).id() + ", " + criterion.label(),
                        "is " + Numbers.plain(values[i]) + ", but utility by ratio needs values above 0; rate "
                                + criterion.id()
                                + " by the offset rule instead, with the span over which its utility falls to 0");
            }
        }
        return Arrays.stream(values)
                .map(value -> Math.min(value, best) / Math.max(value, best))
                .toArray();
    }
}
