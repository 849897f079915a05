package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Agreement;

/**
 * How far the experts agree, each counting by their say.
 *
 * @param value Goepel's indicator as in AHP-OS, from 0 to 1. It expects Saaty's scale up to 9, so on the narrow fuzzy
 *     scales it runs high even for opposed views; it is for comparison with other tools only
 * @param spreads one per criterion
 * @param agreement the same indicator for a scale that ends at 3, from which the verdict is taken
 * @param opposed whether many experts put the criteria in opposite orders, which mild answers hide from both figures
 */
public record Consensus(double value, List<Spread> spreads, double agreement, boolean opposed) {
    private static final double SAATY_MAXIMUM = 9;
    private static final double FUZZY_MAXIMUM = 3;
    private static final double HIGH = 0.75;
    private static final double LOW = 0.625;

    /** Of all pairs of experts. One dissenter reaches it in a panel of up to six, and so do two of three. */
    private static final double MANY = 0.3;

    public Consensus {
        spreads = List.copyOf(spreads);
    }

    public Consensus(double value, List<Spread> spreads) {
        this(value, spreads, value, false);
    }

    /** The lowest and the highest weight that an expert gives a criterion, and who gives it. */
    public record Spread(double lowest, String lowestBy, double highest, String highestBy) {
        public double width() {
            return highest - lowest;
        }
    }

    public Agreement verdict() {
        if (opposed || agreement <= LOW) {
            return Agreement.DISAGREE;
        }
        return agreement > HIGH ? Agreement.AGREE : Agreement.PARTLY_AGREE;
    }

    public boolean isHigh() {
        return verdict() == Agreement.AGREE;
    }

    /** The verdict in finer words, from "very low" to "very high". */
    public String level() {
        return switch (verdict()) {
            case DISAGREE -> agreement <= 0.5 ? "very low" : "low";
            case PARTLY_AGREE -> "moderate";
            case AGREE -> agreement <= 0.875 ? "high" : "very high";
        };
    }

    /** The position of the criterion on which the experts are furthest apart. */
    public int widest() {
        return IntStream.range(0, spreads.size())
                .reduce((widest, j) ->
                        spreads.get(j).width() > spreads.get(widest).width() ? j : widest)
                .orElseThrow();
    }

    static Consensus of(List<Voice> voices) {
        List<Weights> weights = voices.stream().map(Voice::weights).toList();
        List<ExpertWeights> experts = voices.stream().map(Voice::own).toList();
        double[] says = Voice.says(voices);
        return new Consensus(
                indicator(weights, says, SAATY_MAXIMUM),
                IntStream.range(0, weights.get(0).size())
                        .mapToObj(j -> spread(experts, j))
                        .toList(),
                indicator(weights, says, FUZZY_MAXIMUM),
                areOpposed(voices, voices));
    }

    /** Whether two groups disagree, whatever their sizes. */
    static boolean differ(List<Voice> some, List<Voice> others) {
        return indicator(List.of(mean(some), mean(others)), new double[] {1, 1}, FUZZY_MAXIMUM) <= LOW
                || areOpposed(some, others);
    }

    static Weights mean(List<Voice> voices) {
        return mean(voices.stream().map(Voice::weights).toList(), Voice.says(voices));
    }

    static double indicator(List<Weights> experts, double[] says, double topOfScale) {
        int size = experts.get(0).size();
        double between =
                entropy(mean(experts, says)) - Means.arithmetic(experts.stream().mapToDouble(Consensus::entropy), says);
        Weights mostOneSided = Weights.of(IntStream.range(0, size)
                .mapToDouble(j -> j == 0 ? topOfScale : 1)
                .toArray());
        double floor = Math.exp(entropy(mostOneSided)) / size;
        return Math.max(0, Math.min(1, (Math.exp(-between) - floor) / (1 - floor)));
    }

    private static Weights mean(List<Weights> experts, double[] says) {
        return Weights.of(IntStream.range(0, experts.get(0).size())
                .mapToDouble(j -> Means.arithmetic(experts.stream().mapToDouble(own -> own.get(j)), says))
                .toArray());
    }

    @SuppressWarnings("ReferenceEquality") // Two experts may be alike in all, even in name.
    private static boolean areOpposed(List<Voice> some, List<Voice> others) {
        double all = 0;
        double opposed = 0;
        for (Voice one : some) {
            for (Voice other : others) {
                double say =
                        one == other ? 0 : one.given().say() * other.given().say();
                all += say;
                opposed += one.order().opposes(other.order()) ? say : 0;
            }
        }
        return opposed > MANY * all;
    }

    private static double entropy(Weights shares) {
        return -Arrays.stream(shares.toArray())
                .filter(share -> share > 0)
                .map(share -> share * Math.log(share))
                .sum();
    }

    private static Spread spread(List<ExpertWeights> experts, int criterion) {
        ToDoubleFunction<ExpertWeights> weight = expert -> expert.weights().get(criterion);
        ExpertWeights lowest = Collections.min(experts, Comparator.comparingDouble(weight));
        ExpertWeights highest = Collections.max(experts, Comparator.comparingDouble(weight));
        return new Spread(weight.applyAsDouble(lowest), lowest.name(), weight.applyAsDouble(highest), highest.name());
    }
}
