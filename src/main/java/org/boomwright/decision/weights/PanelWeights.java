package org.boomwright.decision.weights;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;

/**
 * The weights of a whole panel. Experts count equally, as do methods, and every mean is geometric.
 *
 * @param team equal weights if no expert counts
 * @param byMethod for each method that somebody completed
 * @param experts those with a complete questionnaire on the present criteria
 * @param consensus empty with fewer than two such experts
 */
public record PanelWeights(
        Weights team,
        Map<Questionnaire, FuzzyWeights> byMethod,
        List<ExpertWeights> experts,
        Optional<Consensus> consensus) {

    /** Answers that were given for other criteria, or for these in another order, do not count. */
    public static PanelWeights of(List<String> criteria, List<ExpertAnswers> panel, WeightSettings settings) {
        List<ExpertAnswers> current = panel.stream()
                .filter(expert -> expert.answers().criteria().equals(criteria))
                .toList();
        List<ExpertWeights> experts = current.stream()
                .flatMap(expert -> ExpertWeights.of(expert, settings).stream())
                .toList();
        Map<Questionnaire, FuzzyWeights> byMethod = new EnumMap<>(Questionnaire.class);
        List<AhpMatrix> matrices = current.stream()
                .map(ExpertAnswers::answers)
                .filter(answers -> answers.isComplete(Questionnaire.AHP))
                .map(answers -> AhpMatrix.of(answers, settings))
                .toList();
        if (!matrices.isEmpty()) {
            byMethod.put(Questionnaire.AHP, AhpMatrix.geometricMean(matrices).weights(settings.ahpRule()));
        }
        for (Questionnaire method : List.of(Questionnaire.FUCOM, Questionnaire.PIPRECIA)) {
            List<FuzzyWeights> own = experts.stream()
                    .map(expert -> expert.byMethod().get(method))
                    .filter(Objects::nonNull)
                    .toList();
            if (!own.isEmpty()) {
                byMethod.put(method, FuzzyWeights.geometricMean(own));
            }
        }
        Weights team = byMethod.isEmpty()
                ? Weights.equal(criteria.size())
                : combine(byMethod.values().stream().map(FuzzyWeights::crisp).toList());
        return new PanelWeights(
                team,
                Collections.unmodifiableMap(byMethod),
                experts,
                experts.size() < 2 ? Optional.empty() : Optional.of(Consensus.of(experts)));
    }

    /** One set of weights from those of several methods. A zero in any of them removes the criterion. */
    public static Weights combine(List<Weights> methods) {
        return Weights.of(IntStream.range(0, methods.get(0).size())
                .mapToDouble(j -> Means.geometric(methods.stream().mapToDouble(method -> method.get(j))))
                .toArray());
    }
}
