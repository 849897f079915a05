package org.boomwright.panel;

import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.panel.rounds.SecondRound;
import org.boomwright.study.Study;

/** One expert before the questionnaires. Of the other experts it holds only the team's weights. */
public record Sitting(
        Study study,
        List<Criterion> criteria,
        PanelSettings settings,
        Expert expert,
        Optional<SecondRound> secondRound) {
    public Sitting(Study study, List<Criterion> criteria, PanelSettings settings, Expert expert) {
        this(study, criteria, settings, expert, Optional.empty());
    }

    public Sitting {
        criteria = List.copyOf(criteria);
    }

    /** Whether the expert has yet to be told of a criterion that was added after their last answer. */
    public boolean needsConfirming() {
        return expert.isOutdated(criteria);
    }

    /** The answers in terms of the present criteria. */
    public Answers answers() {
        return expert.answersAbout(criteria);
    }

    /** Closing holds for links only: paper may reach the designer later. */
    public boolean isClosed() {
        return expert.origin() == Expert.Origin.LINK
                && (settings.closed() || expert.guest().isPastClosing());
    }
}
