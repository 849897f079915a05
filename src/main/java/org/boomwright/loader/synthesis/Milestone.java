package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.boomwright.loader.criteria.LoaderCriterion;

/**
 * One point of a search's convergence.
 *
 * @param best the best value so far of each criterion that has one, among designs that meet constraints and caps
 */
public record Milestone(int evaluations, Map<LoaderCriterion, Double> best) {
    public Milestone {
        best = Collections.unmodifiableMap(new TreeMap<>(best));
    }
}
