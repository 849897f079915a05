package org.boomwright.grains;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * How a simulation runs; none of this changes its result.
 *
 * @param stopped asked at every step; once it is true, a {@link CancellationException} ends the simulation
 * @param progress hears the share that is done, from 0 to 1
 */
public record Effort(int threads, BooleanSupplier stopped, DoubleConsumer progress) {
    public static Effort on(int threads) {
        return new Effort(threads, () -> false, share -> {});
    }

    /** For the work between two shares of the whole. */
    public Effort between(double from, double to) {
        return new Effort(threads, stopped, share -> progress.accept(from + share * (to - from)));
    }

    void requireNotStopped() {
        if (stopped.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The simulation was stopped");
        }
    }
}
