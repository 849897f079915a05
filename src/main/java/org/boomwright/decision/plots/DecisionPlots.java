package org.boomwright.decision.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.RankAcceptability;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Duel;
import org.boomwright.decision.weights.Consensus;
import org.boomwright.decision.weights.Fuzzy;
import org.boomwright.decision.weights.FuzzyWeights;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.plot.Axis;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.Palette;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** Weights and shares are drawn in per cent. */
public final class DecisionPlots {
    /** More lines than this make a parallel plot slow to send and no clearer. */
    private static final int MOST_LINES = 1000;

    private static final int MOST_CONTENDERS = 8;
    private static final int RANKS_DRAWN = 3;
    private static final double TRIANGLE_HEIGHT = 0.7;
    private static final Axis WEIGHT = Axis.of("Weight", "%").from(0);

    private DecisionPlots() {}

    /** What each criterion does for the winner, and for its rival. */
    public static BarPlot duel(Duel duel) {
        String winner = duel.winner().id();
        String rival = duel.rival().id();
        List<Duel.Difference> differences = duel.differences();
        List<String> names =
                differences.stream().map(each -> each.criterion().name()).toList();
        return Plot.bars(winner + " against " + rival, names, Axis.of("Weighted advantage", ""))
                .with("For " + winner, values(differences, each -> Math.max(0, each.advantage())))
                .with("For " + rival, values(differences, each -> Math.min(0, each.advantage())))
                .asStacked()
                .asHorizontal();
    }

    public static BarPlot influence(Decision decision) {
        Axis share = Axis.of("Share", "%").from(0);
        BarPlot weights = Plot.bars("Weight and influence", labels(decision.criteria()), share)
                .with("Weight", percent(decision.weights()))
                .asHorizontal();
        return decision.influence()
                .map(influence -> weights.with("Influence", percent(influence)))
                .orElse(weights);
    }

    /** The team's weights, with whiskers from the lowest expert's to the highest's. */
    public static BarPlot team(List<Criterion> criteria, PanelWeights panel) {
        List<Consensus.Spread> spreads =
                panel.consensus().map(Consensus::spreads).orElse(List.of());
        String title = spreads.isEmpty() ? "Team weights" : "Team weights, with the lowest and highest expert";
        double[] lowest = values(spreads, spread -> 100 * spread.lowest());
        double[] highest = values(spreads, spread -> 100 * spread.highest());
        return Plot.bars(title, labels(criteria), WEIGHT)
                .with("Team", percent(panel.team()), lowest, highest)
                .asHorizontal();
    }

    /**
     * A triangle for each criterion, from the lowest weight that fits the answers over the likeliest to the highest. Each
     * has a row of its own, because similar weights would otherwise hide one another.
     */
    public static XyPlot triangles(String title, List<Criterion> criteria, FuzzyWeights weights) {
        List<String> bottomUp = new ArrayList<>(criteria.stream()
                .map(criterion -> criterion.label().equals(criterion.name()) ? criterion.name() : criterion.id())
                .toList());
        Collections.reverse(bottomUp);
        XyPlot plot = Plot.xy(title, WEIGHT, Axis.categories("Criterion", bottomUp));
        double[] bases = new double[criteria.size()];
        for (int j = 0; j < criteria.size(); j++) {
            Fuzzy weight = weights.fuzzy().get(j);
            double base = criteria.size() - 1 - j - TRIANGLE_HEIGHT / 2;
            double[] x = {100 * weight.low(), 100 * weight.likely(), 100 * weight.high(), 100 * weight.low()};
            plot = plot.with(Series.line("Fuzzy weight", x, new double[] {base, base + TRIANGLE_HEIGHT, base, base})
                    .coloured(0));
            bases[j] = base;
        }
        return plot.with(Series.points("Crisp weight", percent(weights.crisp()), bases)
                .labelled(labels(criteria))
                .coloured(1));
    }

    /** How often the main contenders come first, second and third. */
    public static BarPlot acceptability(RankAcceptability found) {
        int ranks = Math.min(RANKS_DRAWN, found.ranks());
        // In choosing the contenders, two second places are worth one first.
        ToDoubleFunction<RankAcceptability.Shares> standing = variant -> IntStream.range(0, ranks)
                .mapToDouble(rank -> variant.byRank().get(rank) / Math.pow(2, rank))
                .sum();
        List<RankAcceptability.Shares> contenders = found.variants().stream()
                .filter(variant -> standing.applyAsDouble(variant) > 0)
                .sorted(Comparator.comparingDouble(standing).reversed())
                .limit(MOST_CONTENDERS)
                .sorted(Comparator.comparingInt(found.variants()::indexOf))
                .toList();
        BarPlot plot = Plot.bars(
                        found.draw() == RankAcceptability.Draw.NEAR_WEIGHTS
                                ? "Each weight moved by up to a quarter"
                                : "Any weights at all",
                        contenders.stream().map(RankAcceptability.Shares::id).toList(),
                        Axis.of("Share of trials", "%").range(0, 100))
                .asStacked()
                .asHorizontal();
        for (int rank = 0; rank < ranks; rank++) {
            int counted = rank;
            plot = plot.with(
                    "Rank " + (rank + 1),
                    values(contenders, each -> 100 * each.byRank().get(counted)));
        }
        return plot;
    }

    /** The places that a parallel plot draws: all, or else the leaders and an even sample of the rest. */
    public static List<Ranking.Place> drawable(List<Ranking.Place> places) {
        if (places.size() <= MOST_LINES) {
            return places;
        }
        int half = MOST_LINES / 2;
        return IntStream.range(0, MOST_LINES)
                .map(k -> k < half ? k : half + (int) ((long) (k - half) * (places.size() - half) / half))
                .mapToObj(places::get)
                .toList();
    }

    /** A line for each of the places, on axes that span every variant. Those with a marked id are coloured. */
    public static ParallelPlot tradeOffs(Decision decision, List<Ranking.Place> places, List<String> marked) {
        boolean sampled = places.size() < decision.matrix().rows().size();
        List<Axis> axes = new ArrayList<>();
        for (Criterion criterion : decision.criteria()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(decision.matrix().column(axes.size())).summaryStatistics();
            Axis axis = Axis.of(
                    criterion.name() + (criterion.goal() == Criterion.Goal.MAX ? "\u00a0↑" : "\u00a0↓"),
                    criterion.unit());
            axes.add(
                    sampled && range.getMin() < range.getMax()
                            ? axis.range(
                                    axisEnd(range.getMin(), RoundingMode.FLOOR),
                                    axisEnd(range.getMax(), RoundingMode.CEILING))
                            : axis);
        }
        return Plot.parallel(
                "Trade-offs (arrows point to better)",
                axes,
                places.stream()
                        .map(place -> ParallelPlot.Row.of(place.id(), decision.values(place))
                                .coloured(marked.contains(place.id()) ? marked.indexOf(place.id()) : Palette.MUTED))
                        .toList());
    }

    private static List<String> labels(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::label).toList();
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    private static double[] percent(Weights weights) {
        return Arrays.stream(weights.toArray()).map(share -> 100 * share).toArray();
    }

    /** An axis prints its ends, so they are rounded outward. */
    private static double axisEnd(double value, RoundingMode outward) {
        return BigDecimal.valueOf(value).round(new MathContext(3, outward)).doubleValue();
    }
}
