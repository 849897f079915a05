package org.boomwright.panel;

import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.panel.rounds.SecondRound;

/** A study's experts as they stood when they were read, in the order in which they joined. */
public record Roster(
        List<Criterion> criteria, PanelSettings settings, List<Expert> experts, Optional<SecondRound> secondRound) {
    public Roster(List<Criterion> criteria, PanelSettings settings, List<Expert> experts) {
        this(criteria, settings, experts, Optional.empty());
    }

    public Roster {
        criteria = List.copyOf(criteria);
        experts = List.copyOf(experts);
    }

    /** The experts who are not left out and whose answers are about all the present criteria. */
    public List<Expert> counting() {
        return experts.stream()
                .filter(expert -> expert.counted() && expert.hasAnswers() && !expert.isOutdated(criteria))
                .toList();
    }

    /** Whether these answers complete one of the chosen questionnaires, without which they are a draft. */
    public boolean completes(Answers answers) {
        return settings.questionnaires().stream().anyMatch(answers::isComplete);
    }

    /** What the weights are made from: the {@link #counting} experts' answers to the chosen questionnaires. */
    public List<ExpertAnswers> answers() {
        return counting().stream()
                .map(expert -> voice(expert, expert.answersAbout(criteria)))
                .toList();
    }

    /** The same as the answers stood when the second round opened. */
    public List<ExpertAnswers> firstRound() {
        return experts.stream()
                .filter(Expert::counted)
                .flatMap(expert -> expert.firstRoundAbout(criteria).map(first -> voice(expert, first)).stream())
                .toList();
    }

    private ExpertAnswers voice(Expert expert, Answers answers) {
        return new ExpertAnswers(
                expert.name(), settings.asked(answers), expert.stance().say());
    }
}
