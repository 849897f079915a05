package org.boomwright.decision.ranking;

import java.util.stream.IntStream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.WeightIntervals.Interval;
import org.boomwright.decision.ranking.WeightIntervals.Limit;

/** Walks each weight down and up until the winner falls, then bisects. TOPSIS and VIKOR have no closed form for this. */
final class IntervalWalk {
    private static final double PRECISION = 1e-6;

    private final Ranker ranker;
    private final Weights weights;
    private final Scorer scorer;
    private final int winner;
    private final double step;

    IntervalWalk(Ranker ranker, Weights weights) {
        this.ranker = ranker;
        this.weights = weights;
        scorer = ranker.scorerFor(weights);
        winner = ranker.leader(scorer.merits(weights));
        double finest = WeightIntervals.FINEST_STEP;
        step = finest * Math.ceil(weights.size() / finest / ranker.affordableScorings());
    }

    WeightIntervals intervals() {
        return new WeightIntervals(
                IntStream.range(0, weights.size())
                        .mapToObj(j -> new Interval(walk(j, 0), walk(j, 1)))
                        .toList(),
                step);
    }

    private Limit walk(int criterion, double end) {
        double start = weights.get(criterion);
        int steps = (int) Math.ceil(Math.abs(end - start) / step);
        double held = start;
        for (int k = 1; k <= steps; k++) {
            double next = k == steps ? end : start + Math.copySign(k * step, end - start);
            if (!holds(criterion, next)) {
                return bisect(criterion, held, next);
            }
            held = next;
        }
        return new Limit(end, null);
    }

    private Limit bisect(int criterion, double lastHeld, double firstLost) {
        double held = lastHeld;
        double lost = firstLost;
        while (Math.abs(lost - held) > PRECISION) {
            double middle = (held + lost) / 2;
            if (holds(criterion, middle)) {
                held = middle;
            } else {
                lost = middle;
            }
        }
        return new Limit(held, ranker.id(ranker.leader(scorer.merits(weights.with(criterion, lost)))));
    }

    private boolean holds(int criterion, double weight) {
        double[] merits = scorer.merits(weights.with(criterion, weight));
        return Scorer.highest(merits) - merits[winner] <= Scorer.TIE;
    }
}
