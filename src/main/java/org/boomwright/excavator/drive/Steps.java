package org.boomwright.excavator.drive;

import java.util.stream.IntStream;

/** The values from {@code from} in equal steps, up to {@code to}. */
public record Steps(double from, double to, double step) {
    /** A double, so that a tiny step cannot overflow before it is refused. */
    double count() {
        return Math.floor((to - from) / step + 1e-9) + 1;
    }

    double[] values() {
        return IntStream.range(0, (int) count())
                .mapToDouble(i -> from + i * step)
                .toArray();
    }
}
