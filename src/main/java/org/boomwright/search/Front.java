package org.boomwright.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Survival on several objectives: those live on whose loss would leave the largest gap in the Pareto front.
 *
 * @param scales for each objective, a difference that counts as much as those of the others
 * @param focus for each objective, how fast gaps lose weight as it worsens: by the factor e^focus a unit. With zeros the
 *     front is covered evenly; otherwise it grows dense at the good compromises and stays sparse at its extremes.
 */
public record Front(double[] scales, double[] focus) implements Survival {

    /** The non-dominated candidates, free of near-duplicates and at most {@code limit}, the most valuable first. */
    public <T> List<Candidate<T>> best(List<Candidate<T>> feasible, Spacing spacing, int limit, Workers workers) {
        boolean[] dominated = new boolean[feasible.size()];
        workers.forEach(feasible.size(), index -> dominated[index] = dominatedIn(feasible, feasible.get(index)));
        List<Candidate<T>> front = IntStream.range(0, feasible.size())
                .filter(index -> !dominated[index])
                .mapToObj(feasible::get)
                .toList();
        if (front.isEmpty()) {
            return front;
        }
        Gaps gaps = new Gaps(objectives(front), this, workers);
        List<Candidate<T>> byValue = new ArrayList<>();
        while (byValue.size() < front.size()) {
            byValue.add(front.get(gaps.removeSmallest()));
        }
        Collections.reverse(byValue);
        return spacing.thin(byValue, limit);
    }

    @Override
    public <T> List<Candidate<T>> choose(List<Candidate<T>> feasible, int count, Workers workers) {
        Gaps gaps = new Gaps(objectives(feasible), this, workers);
        boolean[] removed = new boolean[feasible.size()];
        for (int left = feasible.size(); left > count; left--) {
            removed[gaps.removeSmallest()] = true;
        }
        return IntStream.range(0, feasible.size())
                .filter(index -> !removed[index])
                .mapToObj(feasible::get)
                .toList();
    }

    private static <T> double[][] objectives(List<Candidate<T>> candidates) {
        return candidates.stream().map(Candidate::objectives).toArray(double[][]::new);
    }

    private static <T> boolean dominatedIn(List<Candidate<T>> all, Candidate<T> candidate) {
        for (Candidate<T> other : all) {
            if (dominates(other.objectives(), candidate.objectives())) {
                return true;
            }
        }
        return false;
    }

    private static boolean dominates(double[] first, double[] second) {
        boolean better = false;
        for (int i = 0; i < first.length; i++) {
            if (first[i] > second[i]) {
                return false;
            }
            better |= first[i] < second[i];
        }
        return better;
    }
}
