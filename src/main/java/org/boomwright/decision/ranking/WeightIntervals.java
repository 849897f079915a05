package org.boomwright.decision.ranking;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far each weight can move, the others keeping their proportions, before the winner changes.
 *
 * @param intervals one per criterion
 * @param step the stride of the search; a rival that leads over a shorter stretch only can be missed
 */
public record WeightIntervals(List<Interval> intervals, double step) {
    /** The stride unless there are very many variants. */
    public static final double FINEST_STEP = 0.001;

    public WeightIntervals {
        intervals = List.copyOf(intervals);
    }

    /** The weights of one criterion between which the winner stays first. */
    public record Interval(Limit low, Limit high) {}

    /**
     * One end of an interval, found to 1e-6.
     *
     * @param successor the variant that takes over beyond it, or null if the winner holds all the way to 0 or 1
     */
    public record Limit(double weight, @Nullable String successor) {}
}
