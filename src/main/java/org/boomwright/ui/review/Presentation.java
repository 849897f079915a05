package org.boomwright.ui.review;

import java.util.List;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.Study;

/**
 * What a review shows of one decision.
 *
 * @param shortList the designer's choice or, without one, the leaders; best first
 * @param drawable those ids of the short list that the study can still draw as they were ranked
 */
record Presentation(Study study, Outcome outcome, List<Ranking.Place> shortList, List<String> drawable) {
    /** A frozen decision is read anew each time, so equal inputs are what tells that nothing has changed. */
    boolean decidesAs(Presentation other) {
        return study.revision() == other.study.revision()
                && outcome.decision().inputs().equals(other.outcome.decision().inputs())
                && outcome.sources().equals(other.outcome.sources())
                && outcome.frozen().equals(other.outcome.frozen());
    }

    /** In the order of the criteria. */
    double[] values(Ranking.Place place) {
        return outcome.decision().matrix().rows().get(place.row()).values();
    }
}
