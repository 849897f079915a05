package org.boomwright.decision.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.Normalisation;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.Require;

/**
 * Everything besides the variants and the answers that a result depends on. The maps go by criterion id.
 *
 * @param typedWeights weights that count instead of the panel's; empty for the panel's
 * @param offsetSpans criteria to rate by offset with this span, whatever their own rule
 * @param minimised criteria to minimise although more is better; only for reproducing the publication
 */
public record DecisionSettings(
        WeightSettings weighting,
        RankingSettings ranking,
        Map<String, Double> typedWeights,
        Map<String, Double> offsetSpans,
        Set<String> minimised) {

    public static final DecisionSettings DEFAULT =
            new DecisionSettings(WeightSettings.DEFAULT, RankingSettings.DEFAULT, Map.of(), Map.of(), Set.of());

    /** Reproduces Pavlović (2021), whose TOPSIS scores minimise K2 although its tables are headed "max". */
    public static final DecisionSettings PUBLICATION = new DecisionSettings(
            WeightSettings.PUBLICATION,
            RankingSettings.DEFAULT.with(RankingMethod.TOPSIS).with(Normalisation.VECTOR),
            Map.of(),
            Map.of(),
            Set.of("K2"));

    public DecisionSettings {
        typedWeights = Map.copyOf(typedWeights);
        offsetSpans = Map.copyOf(offsetSpans);
        minimised = Set.copyOf(minimised);
        typedWeights.forEach((id, weight) -> Require.notNegative("weight of " + id, weight));
        offsetSpans.forEach((id, span) -> Require.positive("span of " + id, span));
        if (!typedWeights.isEmpty()) {
            Weights.of(typedWeights.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        }
    }

    public DecisionSettings with(RankingSettings other) {
        return new DecisionSettings(weighting, other, typedWeights, offsetSpans, minimised);
    }

    public DecisionSettings withTypedWeights(Map<String, Double> weights) {
        return new DecisionSettings(weighting, ranking, weights, offsetSpans, minimised);
    }

    /**
     * With the typed weights carried over to other criteria. One that was added gets the mean weight. If none of
     * the remaining ones has a weight, the weights stay as they are, and do not count.
     */
    public DecisionSettings carriedOver(List<String> criteria) {

        double mean = typedWeights.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
        Map<String, Double> carried =
                criteria.stream().collect(Collectors.toMap(id -> id, id -> typedWeights.getOrDefault(id, mean)));
        return criteria.stream().anyMatch(id -> typedWeights.getOrDefault(id, 0.0) > 0)
                ? withTypedWeights(carried)
                : this;
    }

    /** Empty unless weights were typed for exactly these criteria. */
    Optional<Weights> typedFor(List<String> criteria) {
        return typedWeights.keySet().equals(Set.copyOf(criteria))
                ? Optional.of(Weights.of(criteria.stream()
                        .mapToDouble(id -> typedWeights.getOrDefault(id, 0.0))
                        .toArray()))
                : Optional.empty();
    }

    Criterion applyTo(Criterion criterion) {
        return new Criterion(
                criterion.id(),
                criterion.name(),
                criterion.unit(),
                minimised.contains(criterion.id()) ? Criterion.Goal.MIN : criterion.goal(),
                criterion.description(),
                offsetSpans.containsKey(criterion.id()) ? offsetSpans.get(criterion.id()) : criterion.offsetSpan());
    }
}
