package org.boomwright.ui.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.Phrasebook;
import org.boomwright.study.Study;

/**
 * What a review shows of one decision.
 *
 * @param shortList the winner and the designer's choice or, without one, the best of each concept; best first
 * @param drawable those ids of the short list that the study can still draw as they were ranked
 * @param note the designer's, or empty
 */
record Presentation(Study study, Outcome outcome, List<Ranking.Place> shortList, List<String> drawable, String note) {
    /** A frozen decision is read anew each time, so equal inputs are what tells that nothing has changed. */
    boolean decidesAs(Presentation other) {
        return study.revision() == other.study.revision()
                && outcome.decision().inputs().equals(other.outcome.decision().inputs())
                && drawable.contains(ids().get(0))
                        == other.drawable.contains(other.ids().get(0))
                && outcome.sources().equals(other.outcome.sources())
                && outcome.cautions().equals(other.outcome.cautions())
                && outcome.frozen().equals(other.outcome.frozen());
    }

    List<String> ids() {
        return shortList.stream().map(Ranking.Place::id).toList();
    }

    /** Equal for as long as these variants look and move the same, in whatever order they rank. */
    List<Object> look(List<String> ids) {
        return List.of(
                study.fingerprint(),
                shortList.stream()
                        .filter(place -> ids.contains(place.id()))
                        .map(place -> outcome.decision().matrix().rows().get(place.row()))
                        .collect(Collectors.toSet()));
    }

    /** Empty if all variants are of one type. */
    Optional<String> type(String id, Language language) {
        return outcome.decision()
                .inputs()
                .background()
                .map(background -> new Phrasebook(language).terms(background.typeOf(id)))
                .filter(type -> !type.isEmpty());
    }

    /** Its type, and the name of the concept that it leads, as far as it has them. */
    String describe(Ranking.Place place) {
        Decision decision = outcome.decision();
        return Stream.of(
                        decision.concepts()
                                .ledBy(place.id())
                                .filter(unused -> decision.concepts().all().size() > 1)
                                .map(Concept::name),
                        type(place.id(), Language.ENGLISH))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · "));
    }
}
