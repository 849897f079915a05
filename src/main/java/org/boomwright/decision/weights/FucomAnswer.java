package org.boomwright.decision.weights;

import org.jspecify.annotations.Nullable;

/**
 * One place in an expert's order of the criteria.
 *
 * @param term how much more important the first criterion is than this one; null while unanswered, and needless for
 *     the first itself
 * @param triple the numbers written on an imported form, where they are to be kept beside the term
 */
public record FucomAnswer(
        String criterion,
        @Nullable FucomTerm term,
        @Nullable Fuzzy triple) {
    public FucomAnswer(String criterion, @Nullable FucomTerm term) {
        this(criterion, term, null);
    }
}
