package org.boomwright.loader.synthesis;

import java.util.Arrays;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.search.Front;

/**
 * The criteria as a search sees them: logarithms, signed so that less is better. Which design dominates which stays
 * the same, but a front is then as dense between 0.1° and 1° of levelling error as between 2° and 10°, and the scale
 * suits a loader of any size.
 */
final class Costs {
    /**
     * Force, time and ride are tied closely to each other, so good linkages differ in them by a few per cent where they
     * differ by tens in friction and mass; the scales resolve each accordingly. The focus weights a gap by the product of
     * the criteria's ratios, since an even front spends most of its points on linkages that spill the load or weigh double.
     */
    static final Front FRONT =
            new Front(new double[] {1.3, 0.08, 0.6, 0.08, 0.6, 0.08}, new double[] {0.35, 1, 1, 1, 1, 1});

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
        double[] costs = new double[CRITERIA.length];
        Arrays.setAll(costs, i -> of(CRITERIA[i], scores.get(CRITERIA[i])));
        return costs;
    }
}
