package org.boomwright.grains;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A dig's figures, for the bucket's full width.
 *
 * @param loads the mean in each {@link Dig#INTERVAL}
 * @param work that the bucket did on the grains
 * @param grains in the slab
 */
public record DigResult(List<BucketLoad> loads, double work, double filledMass, int grains, long grainSteps) {
    /** How many intervals the smoothing spans. */
    static final int WINDOW = 11;

    /** The loads under a centred mean, which is shorter at the ends. */
    public List<BucketLoad> history() {
        return IntStream.range(0, loads.size())
                .mapToObj(i -> BucketLoad.mean(
                        loads.subList(Math.max(0, i - WINDOW / 2), Math.min(loads.size(), i + WINDOW / 2 + 1))))
                .toList();
    }

    /** The history's largest magnitudes, each at its own time. */
    public BucketLoad peak() {
        List<BucketLoad> history = history();
        return new BucketLoad(
                largest(history, BucketLoad::fx),
                largest(history, BucketLoad::fy),
                largest(history, BucketLoad::moment));
    }

    /** Empty for a bucket that stayed empty. */
    public OptionalDouble energyPerMass() {
        return filledMass > 0 ? OptionalDouble.of(work / filledMass) : OptionalDouble.empty();
    }

    private static double largest(List<BucketLoad> history, ToDoubleFunction<BucketLoad> part) {
        return history.stream().mapToDouble(part).map(Math::abs).max().orElse(0);
    }
}
