package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.criteria.LoaderCriterion;

/** How many candidates broke each constraint and missed each cap. One candidate can count several times. */
public record Rejections(Map<Constraint, Integer> constraints, Map<LoaderCriterion, Integer> caps) {
    public Rejections {
        constraints = Collections.unmodifiableMap(new TreeMap<>(constraints));
        caps = Collections.unmodifiableMap(new TreeMap<>(caps));
    }

    Rejections plus(Rejections other) {
        return new Rejections(sum(constraints, other.constraints), sum(caps, other.caps));
    }

    private static <K> Map<K, Integer> sum(Map<K, Integer> first, Map<K, Integer> second) {
        Map<K, Integer> sum = new TreeMap<>(first);
        second.forEach((key, count) -> sum.merge(key, count, Integer::sum));
        return sum;
    }
}
