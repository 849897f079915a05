package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;

/**
 * Goepel's consensus indicator, as in AHP-OS. The fuzzy scales are narrow, so it runs high even for opposed views: show
 * the spreads beside it.
 *
 * @param value from 0 (no two experts value the same criterion) to 1 (all have the same weights)
 * @param spreads one per criterion
 */
public record Consensus(double value, List<Spread> spreads) {
    private static final double SAATY_MAXIMUM = 9;
    private static final double HIGH = 0.75;

    public Consensus {
        spreads = List.copyOf(spreads);
    }

    /** The lowest and the highest weight that an expert gives a criterion, and who gives it. */
    public record Spread(double lowest, String lowestBy, double highest, String highestBy) {
        public double width() {
            return highest - lowest;
        }
    }

    public boolean isHigh() {
        return value > HIGH;
    }

    /** The figure in words, from "very low" to "very high". */
    public String level() {
        if (value <= 0.5) {
            return "very low";
        }
        if (value <= 0.625) {
            return "low";
        }
        if (!isHigh()) {
            return "moderate";
        }
        return value <= 0.875 ? "high" : "very high";
    }

    static Consensus of(List<ExpertWeights> experts) {
        List<Weights> weights = experts.stream().map(ExpertWeights::weights).toList();
        return new Consensus(
                indicator(weights),
                IntStream.range(0, weights.get(0).size())
                        .mapToObj(j -> spread(experts, j))
                        .toList());
    }

    static double indicator(List<Weights> experts) {
        int size = experts.get(0).size();
        double[] mean = IntStream.range(0, size)
                .mapToDouble(j -> experts.stream()
                        .mapToDouble(own -> own.get(j))
                        .average()
                        .orElseThrow())
                .toArray();
        double between = entropy(mean)
                - experts.stream()
                        .mapToDouble(own -> entropy(own.toArray()))
                        .average()
                        .orElseThrow();
        double[] mostOneSided = IntStream.range(0, size)
                .mapToDouble(j -> j == 0 ? SAATY_MAXIMUM : 1)
                .toArray();
        double floor = Math.exp(entropy(Weights.of(mostOneSided).toArray())) / size;
        return Math.max(0, Math.min(1, (Math.exp(-between) - floor) / (1 - floor)));
    }

    private static double entropy(double[] shares) {
        return -Arrays.stream(shares)
                .filter(share -> share > 0)
                .map(share -> share * Math.log(share))
                .sum();
    }

    private static Spread spread(List<ExpertWeights> experts, int criterion) {
        ExpertWeights lowest = experts.get(0);
        ExpertWeights highest = lowest;
        for (ExpertWeights expert : experts) {
            double weight = expert.weights().get(criterion);
            lowest = weight < lowest.weights().get(criterion) ? expert : lowest;
            highest = weight > highest.weights().get(criterion) ? expert : highest;
        }
        return new Spread(
                lowest.weights().get(criterion),
                lowest.name(),
                highest.weights().get(criterion),
                highest.name());
    }
}
