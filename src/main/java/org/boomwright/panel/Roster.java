package org.boomwright.panel;

import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.ExpertAnswers;

/** A study's experts as they stood when they were read, in the order in which they joined. */
public record Roster(List<Criterion> criteria, PanelSettings settings, List<Expert> experts) {
    public Roster {
        criteria = List.copyOf(criteria);
        experts = List.copyOf(experts);
    }

    /** The experts who are not left out and have answered something about the present criteria. */
    public List<Expert> counting() {
        return experts.stream()
                .filter(expert -> expert.counted() && expert.hasAnswers() && !expert.isOutdated(criteria))
                .toList();
    }

    /** What the weights are made from: the {@link #counting} experts' answers to the chosen questionnaires. */
    public List<ExpertAnswers> answers() {
        return counting().stream()
                .map(expert -> new ExpertAnswers(expert.name(), settings.asked(expert.answers())))
                .toList();
    }
}
