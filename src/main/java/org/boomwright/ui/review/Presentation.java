package org.boomwright.ui.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.Study;

/**
 * What a review shows of one decision.
 *
 * @param shortList the designer's choice or, without one, the best of each concept; best first
 * @param drawable those ids of the short list that the study can still draw as they were ranked
 */
record Presentation(Study study, Outcome outcome, List<Ranking.Place> shortList, List<String> drawable) {
    /** A frozen decision is read anew each time, so equal inputs are what tells that nothing has changed. */
    boolean decidesAs(Presentation other) {
        return study.revision() == other.study.revision()
                && outcome.decision().inputs().equals(other.outcome.decision().inputs())
                && outcome.sources().equals(other.outcome.sources())
                && outcome.cautions().equals(other.outcome.cautions())
                && outcome.frozen().equals(other.outcome.frozen());
    }

    /** In the order of the criteria. */
    double[] values(Ranking.Place place) {
        return outcome.decision().matrix().rows().get(place.row()).values();
    }

    /** Its type, and the name of the concept that it leads, as far as it has them. */
    String describe(Ranking.Place place) {
        Decision decision = outcome.decision();
        return Stream.of(
                        decision.concepts()
                                .ledBy(place.id())
                                .filter(unused -> decision.concepts().all().size() > 1)
                                .map(Concept::name),
                        decision.inputs().background().map(background -> background.typeOf(place.id())))
                .flatMap(Optional::stream)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
