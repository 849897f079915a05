package org.boomwright.search;

import java.util.List;

/** Decides which feasible candidates live on when there are more than a population holds. */
public sealed interface Survival permits Front, Niches {

    /** Returns {@code count} of the candidates, which are all feasible and more than that. */
    <T> List<Candidate<T>> choose(List<Candidate<T>> feasible, int count, Workers workers);
}
