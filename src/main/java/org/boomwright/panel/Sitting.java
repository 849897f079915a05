package org.boomwright.panel;

import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.study.Study;

/** One expert before the questionnaires. It holds nothing of any other expert. */
public record Sitting(Study study, List<Criterion> criteria, PanelSettings settings, Expert expert) {
    public Sitting {
        criteria = List.copyOf(criteria);
    }

    /** Whether the expert must confirm earlier answers before going on, because the criteria have changed. */
    public boolean needsConfirming() {
        return expert.isOutdated(criteria);
    }

    /** The answers in terms of the present criteria; while they need confirming, those that still apply. */
    public Answers answers() {
        return Revisions.carriedOver(expert.answers(), Expert.ids(criteria));
    }

    /** Closing holds for links only: paper may reach the designer later. */
    public boolean isClosed() {
        return expert.origin() == Expert.Origin.LINK
                && (settings.closed() || expert.guest().isPastClosing());
    }
}
