package org.boomwright.panel;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.panel.rounds.Stance;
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
        @Nullable Instant answeredAt,
        Stance stance) {

    public Expert(Guest guest, Origin origin, boolean counted, Answers answers, @Nullable Instant answeredAt) {
        this(guest, origin, counted, answers, answeredAt, Stance.NONE);
    }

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

    /** The answers in terms of these criteria, which may not be the ones that were asked about. */
    public Answers answersAbout(List<Criterion> criteria) {
        return CarryOver.to(Criterion.ids(criteria), answers);
    }

    /** The same for the answers of the first round, once there is a second. */
    public Optional<Answers> firstRoundAbout(List<Criterion> criteria) {
        return Optional.ofNullable(stance.firstRound()).map(first -> CarryOver.to(Criterion.ids(criteria), first));
    }

    /** Whether a criterion was added after the last answer, so that every questionnaire has open questions. */
    public boolean isOutdated(List<Criterion> criteria) {
        return hasAnswers() && !answers.criteria().containsAll(Criterion.ids(criteria));
    }
}
