package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;

/**
 * The weighted sum that a search is to maximise.
 *
 * @param weights of any sum; a criterion that is left out has none
 * @param best the values against which utilities are rated, such as the best among a decision's variants. Where one is
 *     left out, the winner itself will be the yardstick, so a change of one per cent counts alike at any value.
 */
public record Preference(Map<LoaderCriterion, Double> weights, Map<LoaderCriterion, Double> best) {
    private static final double LARGEST_WEIGHT = 1e9;

    public Preference {
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        best = Collections.unmodifiableMap(new TreeMap<>(best));
        weights.forEach(
                (criterion, weight) -> Require.between("Weight of " + criterion.symbol(), weight, 0, LARGEST_WEIGHT));
        best.forEach((criterion, value) -> Require.notNegative("Best " + criterion.symbol(), value));
        if (weights.values().stream().noneMatch(weight -> weight > 0)) {
            throw new InputException("Weights", "at least one must be greater than 0");
        }
    }

    /** Rated against the best of the given scores, as a decision among them would be. */
    public static Preference among(Map<LoaderCriterion, Double> weights, List<Scores> rivals) {
        Map<LoaderCriterion, Double> best = new TreeMap<>();
        for (Scores scores : rivals) {
            for (LoaderCriterion criterion : LoaderCriterion.values()) {
                best.merge(criterion, scores.get(criterion), criterion.maximised() ? Math::max : Math::min);
            }
        }
        return new Preference(weights, best);
    }

    /** Unlike in a ranking, a utility can pass 1 here: the search is meant to beat the best. */
    double score(ToDoubleFunction<LoaderCriterion> values) {
        double sum = 0;
        for (Map.Entry<LoaderCriterion, Double> weight : weights.entrySet()) {
            sum += weight.getValue() * utility(weight.getKey(), values.applyAsDouble(weight.getKey()));
        }
        return sum;
    }

    private double utility(LoaderCriterion criterion, double value) {
        double yardstick = best.getOrDefault(criterion, 0.0);
        Double span = DecisionCriteria.ALL.get(criterion.ordinal()).offsetSpan();
        if (span != null) {
            return 1 - (value - yardstick) / span;
        }
        double cost = Costs.of(criterion, value);
        return yardstick > 0 ? Math.exp(Costs.of(criterion, yardstick) - cost) : -cost;
    }
}
