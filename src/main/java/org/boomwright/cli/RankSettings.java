package org.boomwright.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.decision.ranking.Normalisation;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code rank} that say how to weigh and rank. */
final class RankSettings {
    @Option(
            names = "--method",
            paramLabel = "sum|topsis|vikor",
            description = "Default: sum. For vikor, the lowest score wins.")
    private @Nullable RankingMethod method;

    @Option(
            names = "--weights",
            split = ",",
            paramLabel = "W",
            description =
                    "Weights that count instead of the experts', one per criterion, in any scale: 3,1,2 or K1=3,K2=1,K3=2.")
    private List<String> weights = new ArrayList<>();

    @Option(
            names = "--publication",
            description =
                    "Start from the settings that reproduce Pavlovic (2021): Chang's rule, the printed numbers, and"
                            + " TOPSIS on vector normalisation with K2 minimised.")
    private boolean publication;

    @Option(
            names = "--normalisation",
            paramLabel = "utility|minmax|vector",
            description = "For topsis. Default: utility.")
    private @Nullable Normalisation normalisation;

    @Option(
            names = "--vikor-v",
            paramLabel = "V",
            description = "From 0 (worst shortfall) to 1 (total shortfall). Default: 0.5.")
    private @Nullable Double vikorBalance;

    @Option(
            names = "--ahp",
            paramLabel = "buckley|chang",
            description = "The rule for F-AHP weights. Default: buckley.")
    private WeightSettings.@Nullable AhpRule ahpRule;

    @Option(
            names = "--offset",
            split = ",",
            paramLabel = "ID=SPAN",
            description =
                    "Rate a criterion by its offset from the best value, falling to 0 over SPAN, instead of by ratio.")
    private List<String> offsets = new ArrayList<>();

    DecisionSettings of(List<String> criteria) {
        DecisionSettings base = publication ? DecisionSettings.PUBLICATION : DecisionSettings.DEFAULT;
        WeightSettings weighting = base.weighting();
        RankingSettings ranking = base.ranking();
        return new DecisionSettings(
                new WeightSettings(
                        requireNonNullElse(ahpRule, weighting.ahpRule()),
                        weighting.keepFucomOrder(),
                        weighting.useTriples()),
                new RankingSettings(
                        requireNonNullElse(method, ranking.method()),
                        requireNonNullElse(normalisation, ranking.topsisNormalisation()),
                        requireNonNullElse(vikorBalance, ranking.vikorBalance()),
                        ranking.seed()),
                typedWeights(criteria),
                byCriterion("--offset", offsets, criteria),
                base.minimised());
    }

    private Map<String, Double> typedWeights(List<String> criteria) {
        if (!weights.isEmpty() && weights.size() != criteria.size()) {
            throw new InputException(
                    "--weights", "has " + weights.size() + " values for the criteria " + String.join(", ", criteria));
        }
        List<String> named = new ArrayList<>();
        for (String weight : weights) {
            named.add(weight.contains("=") ? weight : criteria.get(named.size()) + "=" + weight);
        }
        return byCriterion("--weights", named, criteria);
    }

    private static Map<String, Double> byCriterion(String option, List<String> assignments, List<String> criteria) {
        Map<String, Double> values = new HashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.lastIndexOf('=');
            if (equals < 0) {
                throw new InputException(option, "needs a criterion and a number, like " + criteria.get(0) + "=10");
            }
            String id = RankCriteria.among(criteria, option, assignment.substring(0, equals));
            if (values.put(id, Numbers.parse(option + " " + id, assignment.substring(equals + 1))) != null) {
                throw new InputException(option, "names " + id + " twice");
            }
        }
        return values;
    }
}
