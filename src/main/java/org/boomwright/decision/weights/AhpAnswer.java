package org.boomwright.decision.weights;

import org.jspecify.annotations.Nullable;

/**
 * One criterion judged over another.
 *
 * @param triple the numbers written on an imported form, where they are to be kept beside the term
 */
public record AhpAnswer(
        String more, String less, AhpTerm term, @Nullable Fuzzy triple) {
    public AhpAnswer(String more, String less, AhpTerm term) {
        this(more, less, term, null);
    }

    /** Whether this answers the pair, either way round. */
    boolean compares(String one, String other) {
        return (more.equals(one) && less.equals(other)) || (more.equals(other) && less.equals(one));
    }
}
