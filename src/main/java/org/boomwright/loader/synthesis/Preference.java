package org.boomwright.loader.synthesis;

import java.util.List;
import java.util.Map;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;

/**
 * The weighted sum that a search is to maximise.
 *
 * @param weighting of any sum; a criterion that is left out has none
 * @param yardsticks the values against which utilities are rated, such as the best among a decision's variants. Where one
 *     is left out, the winner itself will be the yardstick, so a change of one per cent counts alike at any value.
 */
public record Preference(MeasureValues weighting, MeasureValues yardsticks) {
    private static final double LARGEST_WEIGHT = 1e9;

    public Preference {
        weighting.forEach(
                (measure, weight) -> Require.between("Weight of " + measure.key(), weight, 0, LARGEST_WEIGHT));
        yardsticks
                .only(Measure.CRITERIA)
                .forEach((measure, value) -> Require.notNegative("Best " + measure.key(), value));
        if (Measure.CHOOSABLE.stream().noneMatch(measure -> weighting.get(measure) > 0)) {
            throw new InputException("Weights", "at least one must be greater than 0");
        }
    }

    public Preference(Map<LoaderCriterion, Double> weights, Map<LoaderCriterion, Double> best) {
        this(LoaderCriterion.measured(weights), LoaderCriterion.measured(best));
    }

    /** Rated against the best of the given scores, as a decision among them would be. */
    public static Preference among(MeasureValues weights, List<Scores> rivals) {
        List<Measure> rated = Measure.CHOOSABLE.stream()
                .filter(measure -> weights.has(measure) || Measure.BASIC.contains(measure))
                .toList();
        return new Preference(
                weights,
                rivals.stream()
                        .map(Scores::values)
                        .reduce(MeasureValues.NONE, MeasureValues::best)
                        .only(rated));
    }

    public static Preference among(Map<LoaderCriterion, Double> weights, List<Scores> rivals) {
        return among(LoaderCriterion.measured(weights), rivals);
    }

    public Map<LoaderCriterion, Double> weights() {
        return LoaderCriterion.among(weighting, weight -> weight);
    }

    public Map<LoaderCriterion, Double> best() {
        return LoaderCriterion.among(yardsticks, value -> value);
    }

    /** Unlike in a ranking, a utility can pass 1 here: the search is meant to beat the best. */
    double score(MeasureValues values) {
        double sum = 0;
        for (Measure measure : Measure.CHOOSABLE) {
            if (weighting.has(measure) && values.has(measure)) {
                sum += weighting.get(measure) * utility(measure, values.get(measure));
            }
        }
        return sum;
    }

    private double utility(Measure measure, double value) {
        double yardstick = yardsticks.find(measure).orElse(0);
        Double span = measure.scale().span();
        if (span != null) {
            return 1 - (measure.maximised() ? yardstick - value : value - yardstick) / span;
        }
        double cost = Costs.of(measure, value);
        return yardstick > 0 ? Math.exp(Costs.of(measure, yardstick) - cost) : -cost;
    }
}
