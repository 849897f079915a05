package org.boomwright.decision.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.RankAcceptability;
import org.boomwright.decision.ranking.WeightIntervals;
import org.boomwright.input.Numbers;

/**
 * How well the winner stands up to other weights.
 *
 * @param near with each weight moved by up to a quarter
 * @param any with any weights at all
 */
public record Firmness(
        String winner,
        List<Criterion> criteria,
        Weights weights,
        WeightIntervals intervals,
        RankAcceptability near,
        RankAcceptability any) {

    private static final double FIRM = 0.9;
    private static final double LIKELY = 0.6;

    public boolean isFirm() {
        return near.firstRankShare(winner) >= FIRM;
    }

    /** Two or three words, from the winner's share of first ranks near the present weights. */
    public String grade() {
        return isFirm() ? "Firm" : near.firstRankShare(winner) >= LIKELY ? "Fairly firm" : "Close call";
    }

    public String statement() {
        return winner + " comes first in " + Words.percent(near.firstRankShare(winner))
                + " of random trials in which each weight moves by up to a quarter, and in "
                + Words.percent(any.firstRankShare(winner)) + " with any weights at all. " + nearestUpset();
    }

    /** One criterion's interval in words. */
    public String interval(int criterion) {
        WeightIntervals.Interval interval = intervals.intervals().get(criterion);
        List<String> upsets = new ArrayList<>();
        if (interval.low().successor() != null) {
            upsets.add(interval.low().successor() + " below "
                    + Words.percent(interval.low().weight()));
        }
        if (interval.high().successor() != null) {
            upsets.add(interval.high().successor() + " above "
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

    private String nearestUpset() {
        String sentence = "No change to a single weight unseats it.";
        double nearest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < criteria.size(); j++) {
            WeightIntervals.Interval interval = intervals.intervals().get(j);
            for (WeightIntervals.Limit limit : List.of(interval.low(), interval.high())) {
                double distance = Math.abs(limit.weight() - weights.get(j));
                if (limit.successor() != null && distance < nearest) {
                    nearest = distance;
                    sentence = "The smallest change to one weight that unseats it: " + Words.name(criteria.get(j))
                            + " from "
                            + Words.percent(weights.get(j)) + " to " + Words.percent(limit.weight()) + ", where "
                            + limit.successor() + " takes over.";
                }
            }
        }
        return sentence;
    }
}
