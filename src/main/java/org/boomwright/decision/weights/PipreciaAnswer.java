package org.boomwright.decision.weights;

import org.jspecify.annotations.Nullable;

/**
 * A criterion judged against a neighbour: the previous one in the direct pass, the next one in the inverse pass.
 *
 * @param triple the numbers written on an imported form, where they are to be kept beside the term
 */
public record PipreciaAnswer(
        String criterion,
        String against,
        PipreciaTerm term,
        @Nullable Fuzzy triple) {
    public PipreciaAnswer(String criterion, String against, PipreciaTerm term) {
        this(criterion, against, term, null);
    }

    boolean compares(String judged, String neighbour) {
        return criterion.equals(judged) && against.equals(neighbour);
    }
}
