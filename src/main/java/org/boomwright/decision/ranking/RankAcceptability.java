package org.boomwright.decision.ranking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.boomwright.decision.Weights;

/**
 * How often each variant takes each rank when the weights are drawn at random, after SMAA (Lahdelma and Salminen 2001).
 * Every variant is scored in every draw; a large matrix gets fewer draws instead.
 *
 * @param ranks how many of the leading ranks were counted: all of them for up to 50 variants, otherwise ten
 * @param variants those that reached a counted rank, the most often first at the top
 */
public record RankAcceptability(Draw draw, int draws, int ranks, List<Shares> variants) {
    /** The number of draws unless there are very many variants. */
    public static final int FULL_DRAWS = 10_000;

    private static final int MOST_FULLY_RANKED = 50;
    private static final int LEADING_RANKS = 10;
    private static final double NEARBY = 0.25;
    private static final double NORMAL_95 = 1.96;

    public RankAcceptability {
        variants = List.copyOf(variants);
    }

    /** Where the weights are drawn from. */
    public enum Draw {
        /** Each weight is moved by up to a quarter of itself. */
        NEAR_WEIGHTS,
        /** Every possible set of weights is equally likely. */
        ANY_WEIGHTS
    }

    /** One variant's share of the draws at each counted rank, starting with the first. */
    public record Shares(String id, List<Double> byRank) {}

    public double firstRankShare(String id) {
        return variants.stream()
                .filter(variant -> variant.id().equals(id))
                .mapToDouble(variant -> variant.byRank().get(0))
                .sum();
    }

    /** The half-width of a share's 95 % confidence interval, at its widest. */
    public double samplingError() {
        return NORMAL_95 * 0.5 / Math.sqrt(draws);
    }

    static RankAcceptability of(Ranker ranker, Weights weights, Draw draw, long seed) {
        int draws = Math.min(FULL_DRAWS, ranker.affordableScorings());
        int ranks = ranker.variants() <= MOST_FULLY_RANKED ? ranker.variants() : LEADING_RANKS;
        Scorer scorer = ranker.scorerFor(weights);
        // Random's algorithm is fixed by the Java specification, so a stored seed outlives a change of runtime.
        Random random = new Random(seed);
        Map<Integer, int[]> counts = new HashMap<>();
        for (int k = 0; k < draws; k++) {
            count(scorer.merits(next(weights, draw, random)), ranks, counts);
        }
        Comparator<Map.Entry<Integer, int[]>> mostOftenAhead =
                (one, other) -> Arrays.compare(other.getValue(), one.getValue());
        List<Shares> variants = counts.entrySet().stream()
                .sorted(mostOftenAhead.thenComparing(entry -> ranker.id(entry.getKey())))
                .map(entry -> new Shares(
                        ranker.id(entry.getKey()),
                        Arrays.stream(entry.getValue())
                                .mapToObj(count -> (double) count / draws)
                                .toList()))
                .toList();
        return new RankAcceptability(draw, draws, ranks, variants);
    }

    private static Weights next(Weights weights, Draw draw, Random random) {
        double[] drawn = weights.toArray();
        for (int j = 0; j < drawn.length; j++) {
            double uniform = 1 - random.nextDouble();
            drawn[j] = draw == Draw.ANY_WEIGHTS ? -Math.log(uniform) : drawn[j] * (1 + NEARBY * (2 * uniform - 1));
        }
        return Weights.of(drawn);
    }

    private static void count(double[] merits, int ranks, Map<Integer, int[]> counts) {
        double[] leading = leading(merits, ranks);
        double lastCounted = leading[ranks - 1] - Scorer.TIE;
        for (int row = 0; row < merits.length; row++) {
            if (merits[row] >= lastCounted) {
                int ahead = 0;
                while (ahead < ranks - 1 && leading[ahead] - merits[row] > Scorer.TIE) {
                    ahead++;
                }
                counts.computeIfAbsent(row, unseen -> new int[ranks])[ahead]++;
            }
        }
    }

    /** The highest merits in descending order, without sorting the rest. */
    private static double[] leading(double[] merits, int count) {
        double[] leading = new double[count];
        Arrays.fill(leading, Double.NEGATIVE_INFINITY);
        for (double merit : merits) {
            if (merit > leading[count - 1]) {
                int at = count - 1;
                for (; at > 0 && leading[at - 1] < merit; at--) {
                    leading[at] = leading[at - 1];
                }
                leading[at] = merit;
            }
        }
        return leading;
    }
}
