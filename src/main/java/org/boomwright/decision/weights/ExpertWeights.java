package org.boomwright.decision.weights;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Contradiction;

/**
 * One expert's own weights and the checks on their answers. Only complete questionnaires count.
 *
 * @param weights over all of the expert's complete questionnaires
 * @param say the expert's weight in the panel
 * @param contradictions between those questionnaires, the widest first
 */
public record ExpertWeights(
        String name,
        Weights weights,
        Map<Questionnaire, FuzzyWeights> byMethod,
        Optional<AhpConsistency> consistency,
        Optional<FucomResult> fucom,
        Optional<PipreciaResult> piprecia,
        double say,
        List<Contradiction> contradictions) {

    public ExpertWeights(
            String name,
            Weights weights,
            Map<Questionnaire, FuzzyWeights> byMethod,
            Optional<AhpConsistency> consistency,
            Optional<FucomResult> fucom,
            Optional<PipreciaResult> piprecia) {
        this(name, weights, byMethod, consistency, fucom, piprecia, 1, List.of());
    }

    /** Empty while no questionnaire is complete. */
    public static Optional<ExpertWeights> of(ExpertAnswers expert, WeightSettings settings) {
        Answers answers = expert.answers();
        Optional<AhpMatrix> matrix = complete(answers, Questionnaire.AHP).map(all -> AhpMatrix.of(all, settings));
        Optional<FucomResult> fucom = complete(answers, Questionnaire.FUCOM).map(all -> FucomResult.of(all, settings));
        Optional<PipreciaResult> piprecia =
                complete(answers, Questionnaire.PIPRECIA).map(all -> PipreciaResult.of(all, settings));
        Map<Questionnaire, FuzzyWeights> byMethod = new EnumMap<>(Questionnaire.class);
        matrix.ifPresent(judgments -> byMethod.put(Questionnaire.AHP, judgments.weights(settings.ahpRule())));
        fucom.ifPresent(result -> byMethod.put(Questionnaire.FUCOM, result.weights()));
        piprecia.ifPresent(result -> byMethod.put(Questionnaire.PIPRECIA, result.weights()));
        if (byMethod.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new ExpertWeights(
                expert.name(),
                PanelWeights.combine(byMethod),
                Collections.unmodifiableMap(byMethod),
                matrix.map(judgments -> AhpConsistency.of(judgments, answers)),
                fucom,
                piprecia,
                expert.say(),
                Contradictions.among(byMethod, answers)));
    }

    private static Optional<Answers> complete(Answers answers, Questionnaire questionnaire) {
        return answers.isComplete(questionnaire) ? Optional.of(answers) : Optional.empty();
    }
}
