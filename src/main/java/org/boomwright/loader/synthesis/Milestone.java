package org.boomwright.loader.synthesis;

import java.util.Map;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.measures.MeasureValues;

/**
 * One point of a search's convergence.
 *
 * @param leading among designs that meet constraints and caps: for a Pareto front the best value so far of each
 *     criterion, otherwise the known criteria of the leading design
 */
public record Milestone(int evaluations, MeasureValues leading) {

    public Milestone(int evaluations, Map<LoaderCriterion, Double> best) {
        this(evaluations, LoaderCriterion.measured(best));
    }

    public Map<LoaderCriterion, Double> best() {
        return LoaderCriterion.among(leading, value -> value);
    }
}
