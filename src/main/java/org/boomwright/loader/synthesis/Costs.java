package org.boomwright.loader.synthesis;

import java.util.Arrays;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;

/**
 * The criteria as a search sees them: logarithms, signed so that less is better. Which design dominates which stays
 * the same, but a front is then as dense between 0.1° and 1° of levelling error as between 2° and 10°, and the scale
 * suits a loader of any size.
 */
final class Costs {
    static final int COUNT = LoaderCriterion.values().length;

    /** In degrees. Levelling errors well below this are all as good as perfect. */
    private static final double NEGLIGIBLE_TILT = 0.1;

    /** Keeps the logarithm finite where a criterion is zero, as friction is without a friction coefficient. */
    private static final double SMALLEST = 1e-12;

    private static final LoaderCriterion[] CRITERIA = LoaderCriterion.values();

    private Costs() {}

    static double of(LoaderCriterion criterion, double value) {
        double log =
                Math.log(criterion == LoaderCriterion.LEVELLING ? value + NEGLIGIBLE_TILT : Math.max(value, SMALLEST));
        return criterion.maximised() ? -log : log;
    }

    static double[] of(Scores scores) {
        double[] costs = new double[COUNT];
        Arrays.setAll(costs, i -> of(CRITERIA[i], scores.get(CRITERIA[i])));
        return costs;
    }
}
