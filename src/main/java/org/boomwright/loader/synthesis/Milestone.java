package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.boomwright.loader.criteria.LoaderCriterion;

/**
 * One point of a search's convergence.
 *
 * @param best among designs that meet constraints and caps: for a Pareto front the best value so far of each criterion,
 *     otherwise the known criteria of the leading design
 */
public record Milestone(int evaluations, Map<LoaderCriterion, Double> best) {
    public Milestone {
        best = Collections.unmodifiableMap(new TreeMap<>(best));
    }
}
