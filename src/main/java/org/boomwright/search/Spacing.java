package org.boomwright.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Says when two candidates are near-duplicates: when none of these coordinates differs by more than the radius.
 *
 * @param radius as a share of the unit cube's side
 */
public record Spacing(int[] coordinates, double radius) {

    /** Keeps, in order and up to a limit, each candidate that is no near-duplicate of one kept before it. */
    public <T> List<Candidate<T>> thin(List<Candidate<T>> bestFirst, int limit) {
        List<Candidate<T>> kept = new ArrayList<>();
        for (Candidate<T> candidate : bestFirst) {
            if (kept.size() < limit && !nearAny(candidate, kept)) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    private <T> boolean nearAny(Candidate<T> candidate, List<Candidate<T>> others) {
        for (Candidate<T> other : others) {
            if (near(candidate.position(), other.position())) {
                return true;
            }
        }
        return false;
    }

    private boolean near(double[] first, double[] second) {
        for (int coordinate : coordinates) {
            if (Math.abs(first[coordinate] - second[coordinate]) > radius) {
                return false;
            }
        }
        return true;
    }
}
