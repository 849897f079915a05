package org.boomwright.ui.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.PlainVerdict;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.Standing;
import org.boomwright.study.ShortList;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Puts together what a review shows. */
@Service
class Presentations {

    private final Studies studies;
    private final Decisions decisions;
    private final FrozenDecisions frozen;
    private final ShortList shortList;
    private final Reviews reviews;

    Presentations(Studies studies, Decisions decisions, FrozenDecisions frozen, ShortList shortList, Reviews reviews) {
        this.reviews = reviews;
        this.studies = studies;
        this.decisions = decisions;
        this.frozen = frozen;
        this.shortList = shortList;
    }

    /** The changes that reach a review page. */
    static StudyTopic[] topics() {
        return Stream.concat(Stream.of(Decisions.topics()), Stream.of(StudyTopic.LINKS, StudyTopic.REVIEW))
                .toArray(StudyTopic[]::new);
    }

    /**
     * Of a frozen decision or, for null, the current one. Empty if there are no variants or the frozen decision is gone;
     * throws an {@code InputException} if the variants cannot be ranked.
     */
    Optional<Presentation> of(String studyId, @Nullable Integer decision) {
        return studies.find(studyId)
                .flatMap(study -> (decision == null ? decisions.current(study) : frozen.open(study, decision))
                        .map(outcome -> present(study, outcome)));
    }

    /** Why a study with variants has no current decision. */
    Optional<String> obstacle(Study study) {
        return decisions.obstacle(study);
    }

    /** Where each stakeholder stands on the winner that their link shows now. */
    List<Standing> standings(Study study, Optional<Outcome> current) {
        Map<Integer, Optional<SeenWinner>> frozenWinners = new HashMap<>();
        Optional<SeenWinner> currentWinner = current.map(SeenWinner::of);
        return reviews.stakeholders(study).stream()
                .map(stakeholder -> Standing.of(
                        stakeholder,
                        stakeholder.decision() == null || stakeholder.signOffs().isEmpty()
                                ? currentWinner
                                : frozenWinners.computeIfAbsent(
                                        stakeholder.decision(),
                                        number -> frozen.open(study, number).map(SeenWinner::of))))
                .toList();
    }

    private Presentation present(Study study, Outcome outcome) {
        List<Ranking.Place> shown = PlainVerdict.shortList(outcome.decision(), shortList.ids(study.id()));
        Set<String> unchanged = frozen.unchangedVariants(study, outcome);
        return new Presentation(
                study,
                outcome,
                shown,
                shown.stream()
                        .map(Ranking.Place::id)
                        .filter(unchanged::contains)
                        .toList(),
                reviews.note(study));
    }
}
