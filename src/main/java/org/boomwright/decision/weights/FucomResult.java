package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One expert's F-FUCOM weights.
 *
 * @param deviation χ, the largest miss of an answered ratio; a property of the scale more than of the expert
 * @param contradictsOrder whether a criterion outweighs one that the expert put above it, which can happen only when
 *     the order is not kept
 */
public record FucomResult(FuzzyWeights weights, double deviation, boolean contradictsOrder) {
    private static final double NOTICEABLE = 0.005;

    static FucomResult of(Answers answers, WeightSettings settings) {
        List<FucomTerm> terms = new ArrayList<>(List.of(FucomTerm.EQUAL));
        List<Fuzzy> values = new ArrayList<>(List.of(Fuzzy.ONE));
        for (FucomAnswer answer : answers.fucom().subList(1, answers.fucom().size())) {
            FucomTerm term = Objects.requireNonNull(answer.term());
            terms.add(term);
            values.add(settings.valueOf(term, answer.triple()));
        }
        FucomProgramme.Solution solution = new FucomProgramme(terms, values, settings.keepFucomOrder()).solution();
        List<String> order =
                answers.fucom().stream().map(FucomAnswer::criterion).toList();
        List<Fuzzy> byCriterion = answers.criteria().stream()
                .map(criterion -> solution.weights().get(order.indexOf(criterion)))
                .toList();
        return new FucomResult(
                FuzzyWeights.byGradedMean(byCriterion), solution.deviation(), risesAgain(solution.weights()));
    }

    private static boolean risesAgain(List<Fuzzy> inOrder) {
        double lowest = 1;
        for (Fuzzy weight : inOrder) {
            if (weight.gradedMean() > lowest + NOTICEABLE) {
                return true;
            }
            lowest = Math.min(lowest, weight.gradedMean());
        }
        return false;
    }
}
