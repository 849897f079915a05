package org.boomwright.loader.synthesis;

import java.util.Arrays;
import java.util.List;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.search.Front;

/**
 * A study's criteria as a search sees them: logarithms, signed so that less is better. Which design dominates which stays
 * the same, but a front is then as dense between 0.1° and 0.5° of levelling error as between 1° and 3°, and the scale
 * suits a loader of any size.
 */
record Costs(List<Measure> criteria) {
    /** Keeps the logarithm finite where a criterion is zero, as friction is without a friction coefficient. */
    private static final double SMALLEST = 1e-12;

    static double of(Measure measure, double value) {
        Double span = measure.scale().span();
        if (span != null && measure.maximised()) {
            // It may be negative, and so have no logarithm.
            return -value / span;
        }
        double log = Math.log(Math.max(value + measure.scale().negligible(), SMALLEST));
        // A logarithm alone would forgive a tilt that uses up the ranking's whole span.
        double excess = span == null ? 0 : 2 * value / span;
        return measure.maximised() ? -log : log + excess * excess;
    }

    double[] of(MeasureValues values) {
        double[] costs = new double[criteria.size()];
        Arrays.setAll(costs, i -> of(criteria.get(i), values.get(criteria.get(i))));
        return costs;
    }

    /**
     * The focus weights a gap by the product of the criteria's ratios, since an even front spends most of its points on
     * linkages that spill the load or weigh double.
     */
    Front front() {
        return new Front(
                criteria.stream().mapToDouble(measure -> measure.scale().step()).toArray(),
                criteria.stream()
                        .mapToDouble(measure -> measure.scale().focus())
                        .toArray());
    }
}
