package org.boomwright.search;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Survival on one objective: the best live on, but a near-duplicate of a better one only if room is left. */
public record Niches(Spacing spacing) implements Survival {

    @Override
    public <T> List<Candidate<T>> choose(List<Candidate<T>> feasible, int count, Workers workers) {
        List<Candidate<T>> bestFirst = feasible.stream().sorted().toList();
        List<Candidate<T>> leaders = spacing.thin(bestFirst, count);
        Set<Candidate<T>> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        taken.addAll(leaders);
        return Stream.concat(leaders.stream(), bestFirst.stream().filter(other -> !taken.contains(other)))
                .limit(count)
                .toList();
    }
}
