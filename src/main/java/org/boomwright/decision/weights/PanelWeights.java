package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Camp;

/**
 * The weights of a whole panel. Experts count by their say, methods count equally, and every mean is geometric.
 *
 * @param team equal weights if no expert counts
 * @param byMethod for each method that somebody completed
 * @param experts those with a complete questionnaire on the present criteria
 * @param consensus empty with fewer than two such experts
 * @param camps none or at least two, the one with the most say first
 */
public record PanelWeights(
        Weights team,
        Map<Questionnaire, FuzzyWeights> byMethod,
        List<ExpertWeights> experts,
        Optional<Consensus> consensus,
        List<Camp> camps) {

    public PanelWeights(
            Weights team,
            Map<Questionnaire, FuzzyWeights> byMethod,
            List<ExpertWeights> experts,
            Optional<Consensus> consensus) {
        this(team, byMethod, experts, consensus, List.of());
    }

    /** Answers that were given for other criteria, or for these in another order, do not count. */
    public static PanelWeights of(List<String> criteria, List<ExpertAnswers> panel, WeightSettings settings) {
        List<Voice> voices = panel.stream()
                .filter(expert -> expert.answers().criteria().equals(criteria))
                .flatMap(expert -> ExpertWeights.of(expert, settings).map(own -> new Voice(expert, own)).stream())
                .toList();
        Map<Questionnaire, FuzzyWeights> byMethod = byMethod(voices, settings);
        Optional<Consensus> consensus = voices.size() < 2 ? Optional.empty() : Optional.of(Consensus.of(voices));
        return new PanelWeights(
                byMethod.isEmpty() ? Weights.equal(criteria.size()) : combine(byMethod),
                byMethod,
                voices.stream().map(Voice::own).toList(),
                consensus,
                consensus.filter(found -> !found.isHigh()).isPresent() ? camps(voices, settings) : List.of());
    }

    /** One set of weights from those of several methods. A zero in any of them removes the criterion. */
    public static Weights combine(List<Weights> methods) {
        double[] says = Means.equalSays(methods.size());
        return Weights.of(IntStream.range(0, methods.get(0).size())
                .mapToDouble(j -> Means.geometric(methods.stream().mapToDouble(method -> method.get(j)), says))
                .toArray());
    }

    static Weights combine(Map<Questionnaire, FuzzyWeights> byMethod) {
        return combine(byMethod.values().stream().map(FuzzyWeights::crisp).toList());
    }

    /** Whether some experts have more say than others. */
    public boolean isWeighted() {
        return experts.stream().mapToDouble(ExpertWeights::say).distinct().count() > 1;
    }

    private static Map<Questionnaire, FuzzyWeights> byMethod(List<Voice> voices, WeightSettings settings) {
        Map<Questionnaire, FuzzyWeights> byMethod = new EnumMap<>(Questionnaire.class);
        for (Questionnaire method : Questionnaire.values()) {
            List<Voice> complete = voices.stream()
                    .filter(voice -> voice.own().byMethod().containsKey(method))
                    .toList();
            if (!complete.isEmpty()) {
                byMethod.put(method, mean(method, complete, settings));
            }
        }
        return Collections.unmodifiableMap(byMethod);
    }

    private static FuzzyWeights mean(Questionnaire method, List<Voice> voices, WeightSettings settings) {
        if (method == Questionnaire.AHP) {
            List<AhpMatrix> matrices = voices.stream()
                    .map(voice -> AhpMatrix.of(voice.given().answers(), settings))
                    .toList();
            return AhpMatrix.geometricMean(matrices, Voice.says(voices)).weights(settings.ahpRule());
        }
        List<FuzzyWeights> own =
                voices.stream().map(voice -> voice.own().byMethod().get(method)).toList();
        return FuzzyWeights.geometricMean(own, Voice.says(voices));
    }

    private static List<Camp> camps(List<Voice> voices, WeightSettings settings) {
        double all = Arrays.stream(Voice.says(voices)).sum();
        return Camps.of(voices).stream()
                .map(members -> new Camp(
                        members.stream().map(voice -> voice.own().name()).toList(),
                        Arrays.stream(Voice.says(members)).sum() / all,
                        combine(byMethod(members, settings))))
                .sorted(Comparator.comparingDouble(camp -> -camp.share()))
                .toList();
    }
}
