package org.boomwright.decision.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Grade;
import org.boomwright.decision.ranking.RankAcceptability;
import org.boomwright.decision.ranking.WeightIntervals;
import org.boomwright.input.Numbers;

/**
 * How well the winner stands up to other weights.
 *
 * @param near with each weight moved by up to a quarter
 * @param any with any weights at all
 * @param broken the ids of the variants that break a requirement
 */
public record Firmness(
        String winner,
        List<Criterion> criteria,
        Weights weights,
        WeightIntervals intervals,
        RankAcceptability near,
        RankAcceptability any,
        Set<String> broken) {

    private static final double FIRM = 0.9;
    private static final double LIKELY = 0.6;

    /** The trials move a weight in proportion to itself, so they say nothing about one that is at or near zero. */
    private static final double FIRM_DISTANCE = 0.05;

    public Firmness(
            String winner,
            List<Criterion> criteria,
            Weights weights,
            WeightIntervals intervals,
            RankAcceptability near,
            RankAcceptability any) {
        this(winner, criteria, weights, intervals, near, any, Set.of());
    }

    /** A change to one weight that unseats the winner. The criterion is given by its position. */
    private record Upset(int criterion, WeightIntervals.Limit limit, double distance) {}

    public Grade level() {
        return isFirm() ? Grade.FIRM : near.firstRankShare(winner) >= LIKELY ? Grade.FAIRLY_FIRM : Grade.CLOSE_CALL;
    }

    public boolean isFirm() {
        return near.firstRankShare(winner) >= FIRM
                && nearestUpset()
                        .filter(upset -> upset.distance() < FIRM_DISTANCE)
                        .isEmpty();
    }

    /** The verdict in a word or two. */
    public String grade() {
        return switch (level()) {
            case FIRM -> "Firm";
            case FAIRLY_FIRM -> "Fairly firm";
            case CLOSE_CALL -> "Close call";
        };
    }

    public String statement() {
        return winner + " comes first in " + Words.percent(near.firstRankShare(winner))
                + " of random trials in which each weight moves by up to a quarter, and in "
                + Words.percent(any.firstRankShare(winner)) + " with any weights at all. "
                + nearestUpset().map(this::describe).orElse("No change to a single weight unseats it.");
    }

    /** One criterion's interval in words. */
    public String interval(int criterion) {
        WeightIntervals.Interval interval = intervals.intervals().get(criterion);
        List<String> upsets = new ArrayList<>();
        if (interval.low().successor() != null) {
            upsets.add(successor(interval.low()) + " below "
                    + Words.percent(interval.low().weight()));
        }
        if (interval.high().successor() != null) {
            upsets.add(successor(interval.high()) + " above "
                    + Words.percent(interval.high().weight()));
        }
        return upsets.isEmpty() ? "First at any weight" : "Gives way to " + String.join(", to ", upsets);
    }

    /** What was cut short because there are very many variants, if anything. */
    public Optional<String> shortcuts() {
        List<String> cuts = new ArrayList<>();
        if (any.draws() < RankAcceptability.FULL_DRAWS) {
            cuts.add("each share rests on " + Words.count(any.draws()) + " trials instead of "
                    + Words.count(RankAcceptability.FULL_DRAWS) + " and is good to ±"
                    + Numbers.fixed(100 * any.samplingError(), 1) + " percentage points");
        }
        if (intervals.step() > WeightIntervals.FINEST_STEP) {
            cuts.add("the weights were moved in steps of " + Words.percent(intervals.step()) + " instead of "
                    + Words.percent(WeightIntervals.FINEST_STEP) + " before each limit was refined");
        }
        return cuts.isEmpty()
                ? Optional.empty()
                : Optional.of("With this many variants, " + String.join(", and ", cuts)
                        + ". Every variant takes part in every trial.");
    }

    private String describe(Upset upset) {
        return "The smallest change to one weight that unseats it: " + Words.name(criteria.get(upset.criterion()))
                + " from "
                + Words.percent(weights.get(upset.criterion())) + " to "
                + Words.percent(upset.limit().weight()) + ", where "
                + successor(upset.limit()) + " takes over.";
    }

    /** The id of the variant that the smallest change to one weight would put first. */
    public Optional<String> nearestRival() {
        return nearestUpset().map(upset -> upset.limit().successor());
    }

    private Optional<Upset> nearestUpset() {
        List<Upset> upsets = new ArrayList<>();
        for (int j = 0; j < criteria.size(); j++) {
            WeightIntervals.Interval interval = intervals.intervals().get(j);
            for (WeightIntervals.Limit limit : List.of(interval.low(), interval.high())) {
                if (limit.successor() != null) {
                    upsets.add(new Upset(j, limit, Math.abs(limit.weight() - weights.get(j))));
                }
            }
        }
        return upsets.stream().min(Comparator.comparingDouble(Upset::distance));
    }

    private String successor(WeightIntervals.Limit limit) {
        String id = Objects.requireNonNull(limit.successor());
        return Words.variant(id, broken.contains(id));
    }
}
