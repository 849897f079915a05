package org.boomwright.loader.ride;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The four coordinates at equal steps of time, counted from the pose at rest. */
public final class RideResponse {
    private final double step;
    private final double forcedTime;
    private final double[][] history;

    RideResponse(double step, double forcedTime, double[][] history) {
        this.step = step;
        this.forcedTime = forcedTime;
        this.history = history;
    }

    /** When the excitation ends. */
    public double forcedTime() {
        return forcedTime;
    }

    public double duration() {
        return step * (history[0].length - 1);
    }

    public double[] times() {
        return IntStream.range(0, history[0].length)
                .mapToDouble(index -> index * step)
                .toArray();
    }

    public double[] values(Coordinate coordinate) {
        return history[coordinate.ordinal()].clone();
    }

    public double peak(Coordinate coordinate) {
        return Arrays.stream(history[coordinate.ordinal()]).map(Math::abs).max().orElseThrow();
    }

    /** The integral of the absolute value, which for the rear axle in the standard test is K6. */
    public double area(Coordinate coordinate) {
        double[] values = history[coordinate.ordinal()];
        return step * (Arrays.stream(values).map(Math::abs).sum() - Math.abs(values[values.length - 1]) / 2);
    }
}
