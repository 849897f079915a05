package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.measures.MeasureValues;

/** How many candidates broke each constraint and missed each cap. One candidate can count several times. */
public record Rejections(Map<Constraint, Integer> constraints, MeasureValues missedCaps) {

    public Rejections {
        constraints = Collections.unmodifiableMap(new TreeMap<>(constraints));
    }

    public Rejections(Map<Constraint, Integer> constraints, Map<LoaderCriterion, Integer> caps) {
        this(constraints, LoaderCriterion.measured(caps));
    }

    public Map<LoaderCriterion, Integer> caps() {
        return LoaderCriterion.among(missedCaps, count -> (int) count);
    }

    Rejections plus(Rejections other) {
        Map<Constraint, Integer> sum = new TreeMap<>(constraints);
        other.constraints.forEach((constraint, count) -> sum.merge(constraint, count, Integer::sum));
        return new Rejections(sum, missedCaps.plus(other.missedCaps));
    }
}
