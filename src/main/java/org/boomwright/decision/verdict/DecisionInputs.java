package org.boomwright.decision.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.weights.ExpertAnswers;

/**
 * All that a decision follows from. Keeping these keeps the decision.
 *
 * @param brokenRequirements by id, what a variant breaks; it is ranked all the same, as a yardstick, but with a warning
 * @param background without it the variants are not grouped into concepts, as in a matrix from a file
 */
public record DecisionInputs(
        DecisionMatrix matrix,
        List<ExpertAnswers> experts,
        DecisionSettings settings,
        Map<String, String> brokenRequirements,
        Optional<Background> background) {
    public DecisionInputs {
        experts = List.copyOf(experts);
        brokenRequirements = Map.copyOf(brokenRequirements);
    }

    public DecisionInputs(
            DecisionMatrix matrix,
            List<ExpertAnswers> experts,
            DecisionSettings settings,
            Map<String, String> brokenRequirements) {
        this(matrix, experts, settings, brokenRequirements, Optional.empty());
    }

    public DecisionInputs(DecisionMatrix matrix, List<ExpertAnswers> experts, DecisionSettings settings) {
        this(matrix, experts, settings, Map.of());
    }
}
