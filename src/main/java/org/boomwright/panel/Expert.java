package org.boomwright.panel;

import java.time.Instant;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.jspecify.annotations.Nullable;

/**
 * A member of a study's panel.
 *
 * @param counted false while the designer leaves this expert out of the weights
 * @param answers as they were given, possibly about criteria that have changed since
 * @param answeredAt when an answer last changed
 */
public record Expert(
        Guest guest,
        Origin origin,
        boolean counted,
        Answers answers,
        @Nullable Instant answeredAt) {
    /** Where the answers come from. */
    public enum Origin {
        /** Given by the expert through a personal link. */
        LINK,
        /** Entered or imported by the designer. */
        PAPER,
        /** Taken from a publication. */
        PUBLISHED
    }

    public String id() {
        return guest.id();
    }

    public String name() {
        return guest.name();
    }

    public boolean hasAnswers() {
        return !answers.equals(Answers.none(answers.criteria()));
    }

    /** Whether criteria were added, removed or reordered after answers were given. */
    public boolean isOutdated(List<Criterion> criteria) {
        return hasAnswers() && !answers.criteria().equals(ids(criteria));
    }

    static List<String> ids(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::id).toList();
    }
}
