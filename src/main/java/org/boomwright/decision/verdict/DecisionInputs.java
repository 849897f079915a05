package org.boomwright.decision.verdict;

import java.util.List;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.weights.ExpertAnswers;

/** All that a decision follows from. Keeping these keeps the decision. */
public record DecisionInputs(DecisionMatrix matrix, List<ExpertAnswers> experts, DecisionSettings settings) {
    public DecisionInputs {
        experts = List.copyOf(experts);
    }
}
