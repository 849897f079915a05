package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.criteria.LoaderCriterion;

/**
 * The weighted sum that a search is to maximise.
 *
 * @param weights of any sum; a criterion that is left out has none
 * @param best the values against which utilities are rated, such as the best among a decision's variants; the search
 *     finds those that are left out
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
}
