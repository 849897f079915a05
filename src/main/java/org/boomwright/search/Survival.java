package org.boomwright.search;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which of more feasible candidates than a population holds live on. */
public interface Survival {

    /** Returns {@code count} of the candidates, which are all feasible and more than that. */
    <T> List<Candidate<T>> choose(List<Candidate<T>> feasible, int count, Workers workers);

    /** For several objectives: keeps those whose loss would leave the largest gap in the front. */
    static Survival front() {
        return new Survival() {
            @Override
            public <T> List<Candidate<T>> choose(List<Candidate<T>> feasible, int count, Workers workers) {
                return Front.mostValuable(feasible, count, workers);
            }
        };
    }

    /** For one objective: keeps the best, but lets a near-duplicate of a better one in only if room is left. */
    static Survival niches(Spacing spacing) {
        return new Survival() {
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
        };
    }
}
