package org.boomwright.decision.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Reversal;
import org.boomwright.input.InputException;

/** A matrix, normalised once for one method, and ready to be ranked under any weights. Immutable. */
public final class Ranker {
    /** The most values (variants × criteria × sets of weights) that one sensitivity analysis may visit. */
    private static final long WORK_LIMIT = 750_000_000;

    private final DecisionMatrix matrix;
    private final RankingSettings settings;
    private final double[][] ratings;

    /** Refuses a matrix with a gap, or with a value that its criterion's utility rule cannot rate. */
    public Ranker(DecisionMatrix matrix, RankingSettings settings) {
        this(settings, complete(matrix));
    }

    private Ranker(RankingSettings settings, DecisionMatrix matrix) {
        this.matrix = matrix;
        this.settings = settings;
        ratings = IntStream.range(0, matrix.criteria().size())
                .mapToObj(j -> settings.normalisation().rate(matrix, j))
                .toArray(double[][]::new);
    }

    public Ranking rank(Weights weights) {
        Scorer scorer = scorerFor(weights);
        double[] merits = scorer.merits(weights);
        List<Integer> order = IntStream.range(0, merits.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -merits[i]))
                .toList();
        List<Ranking.Place> places = new ArrayList<>();
        while (places.size() < order.size()) {
            int first = places.size();
            int end = first + 1;
            while (end < order.size() && merits[order.get(first)] - merits[order.get(end)] <= Scorer.TIE) {
                end++;
            }
            List<Integer> tied = new ArrayList<>(order.subList(first, end));
            tied.sort(Comparator.comparing(this::id));
            tied.forEach(i -> places.add(new Ranking.Place(i, id(i), Math.abs(merits[i]), first + 1)));
        }
        return new Ranking(
                settings.method(),
                places,
                scorer instanceof Scorer.Vikor vikor ? compromise(places, vikor) : List.of());
    }

    /**
     * How much each criterion really separates the variants: its weight times the range of its ratings, as a share of
     * all. Empty if no criterion with a weight varies.
     */
    public Optional<Weights> influence(Weights weights) {
        double[] reach = IntStream.range(0, ratings.length)
                .mapToDouble(j -> weights.get(j) * (Scorer.highest(ratings[j]) - Scorer.lowest(ratings[j])))
                .toArray();
        return Arrays.stream(reach).sum() > 0 ? Optional.of(Weights.of(reach)) : Optional.empty();
    }

    /**
     * What each criterion does for one variant against another: the weighted difference of their ratings. For the
     * weighted sum these add up to the difference of the scores.
     */
    public double[] advantages(Weights weights, Ranking.Place variant, Ranking.Place rival) {
        return IntStream.range(0, ratings.length)
                .mapToDouble(j -> weights.get(j) * (ratings[j][variant.row()] - ratings[j][rival.row()]))
                .toArray();
    }

    /** The id of the first on the list, without the work of sorting the rest. */
    public String winner(Weights weights) {
        return id(leader(scorerFor(weights).merits(weights)));
    }

    /** Follows the first of joint winners. */
    public WeightIntervals weightIntervals(Weights weights) {
        return new IntervalWalk(this, weights).intervals();
    }

    public RankAcceptability acceptability(Weights weights, RankAcceptability.Draw draw) {
        return RankAcceptability.of(this, weights, draw, settings.seed());
    }

    /**
     * Looks for a shorter list in which the first of a ranking would lose. Finding none is no proof that there is none.
     *
     * @param doubtful the ids of variants that might well be dropped together, such as those that break a requirement
     */
    public Optional<Reversal> reversal(Weights weights, Ranking ranking, Set<String> doubtful) {
        return new ReversalSearch(this, matrix, weights, ranking).find(doubtful);
    }

    /** For some of the rows, rated among themselves. */
    Ranker only(IntPredicate kept) {
        List<DecisionMatrix.Row> rows = IntStream.range(0, variants())
                .filter(kept)
                .mapToObj(matrix.rows()::get)
                .toList();
        return new Ranker(settings, new DecisionMatrix(matrix.criteria(), rows));
    }

    /** The first variant, unless this one is first or level with it. */
    Optional<String> aheadOf(String id, Weights weights) {
        double[] merits = scorerFor(weights).merits(weights);
        int leader = leader(merits);
        boolean holds = IntStream.range(0, merits.length)
                .anyMatch(row -> merits[leader] - merits[row] <= Scorer.TIE && id(row).equals(id));
        return holds ? Optional.empty() : Optional.of(id(leader));
    }

    /** The row that a ranking would list first. */
    int leader(double[] merits) {
        double best = Scorer.highest(merits);
        return IntStream.range(0, merits.length)
                .filter(row -> best - merits[row] <= Scorer.TIE)
                .boxed()
                .min(Comparator.comparing(this::id))
                .orElseThrow();
    }

    /** How many sets of weights fit into the work limit. */
    int affordableScorings() {
        return (int) Math.max(1, WORK_LIMIT / ((long) ratings.length * variants()));
    }

    int variants() {
        return matrix.rows().size();
    }

    String id(int row) {
        return matrix.rows().get(row).id();
    }

    Scorer scorerFor(Weights weights) {
        if (weights.size() != ratings.length) {
            throw new InputException("weights", "there are " + weights.size() + " for " + ratings.length + " criteria");
        }
        return Scorer.of(settings, ratings);
    }

    /** The variants that VIKOR cannot tell apart, by its conditions of acceptable advantage and stability. */
    private static List<String> compromise(List<Ranking.Place> places, Scorer.Vikor vikor) {
        Ranking.Place leader = places.get(0);
        if (places.size() == 1) {
            return List.of(leader.id());
        }
        double clearLead = 1.0 / (places.size() - 1);
        List<String> close = places.stream()
                .takeWhile(place -> place.score() - leader.score() < clearLead - Scorer.TIE)
                .map(Ranking.Place::id)
                .toList();
        boolean stable = isLeast(vikor.totalShortfall, leader.row()) || isLeast(vikor.worstShortfall, leader.row());
        return close.size() > 1 || stable
                ? close
                : List.of(leader.id(), places.get(1).id());
    }

    private static boolean isLeast(double[] values, int row) {
        return values[row] <= Scorer.lowest(values) + Scorer.TIE;
    }

    private static DecisionMatrix complete(DecisionMatrix matrix) {
        matrix.checkComplete();
        return matrix;
    }
}
