package org.boomwright.decision.verdict;

import java.util.List;
import java.util.Map;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.weights.ExpertAnswers;

/**
 * All that a decision follows from. Keeping these keeps the decision.
 *
 * @param brokenRequirements by id, what a variant breaks; it is ranked all the same, as a yardstick, but with a warning
 */
public record DecisionInputs(
        DecisionMatrix matrix,
        List<ExpertAnswers> experts,
        DecisionSettings settings,
        Map<String, String> brokenRequirements) {
    public DecisionInputs {
        experts = List.copyOf(experts);
        brokenRequirements = Map.copyOf(brokenRequirements);
    }

    public DecisionInputs(DecisionMatrix matrix, List<ExpertAnswers> experts, DecisionSettings settings) {
        this(matrix, experts, settings, Map.of());
    }
}
