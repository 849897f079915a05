package org.boomwright.files.loader;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boomwright.geometry.Angles;

/** Mends, in place, what loggers commonly do to their samples. Each repair tells how many values it touched. */
final class LogRepairs {
    /** A gap this many times a channel's usual interval is a drop-out, and stays one. */
    private static final double LONGEST_GAP = 3.5;

    private static final double[] ERROR_CODES = {
        999, 999.25, 999.9, 999.99, 9999, 9999.9, 99_999, 999_999, 32_767, 32_768, 65_535, 6553.5
    };
    private static final double OVERFLOW = 1e30;

    private LogRepairs() {}

    /** Whether a number, as the file has it, is one that loggers write for "no reading". */
    static boolean isErrorCode(double written) {
        double size = Math.abs(written);
        return size >= OVERFLOW || Arrays.stream(ERROR_CODES).anyMatch(code -> Math.abs(size - code) < 1e-6);
    }

    /** Spreads samples that share a rounded time evenly up to the next time. The first and last times must differ. */
    static int spreadEqualTimes(double[] time) {
        int moved = 0;
        double step = 0;
        for (int start = 0, end; start < time.length; start = end) {
            end = start + 1;
            while (end < time.length && time[end] == time[start]) {
                end++;
            }
            step = end < time.length ? (time[end] - time[start]) / (end - start) : step;
            for (int row = start + 1; row < end; row++) {
                time[row] = time[start] + (row - start) * step;
                moved++;
            }
        }
        return moved;
    }

    /** Fills in a channel that has a value only every few rows, as where each row is one message of a bus. */
    static int interpolate(double[] time, double[] values, boolean angle) {
        int[] known = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        long gaps = IntStream.range(1, known.length)
                .filter(i -> known[i] - known[i - 1] > 1)
                .count();
        if (gaps < 2 || gaps * 20 < known.length) {
            return 0;
        }
        double[] intervals = IntStream.range(1, known.length)
                .mapToDouble(i -> time[known[i]] - time[known[i - 1]])
                .sorted()
                .toArray();
        double longest = LONGEST_GAP * intervals[intervals.length / 2];
        int filled = 0;
        for (int i = 1; i < known.length; i++) {
            int from = known[i - 1];
            int to = known[i];
            double rise = angle ? Angles.signed(values[to] - values[from]) : values[to] - values[from];
            for (int row = from + 1; row < to && time[to] - time[from] <= longest; row++) {
                double value = values[from] + rise * (time[row] - time[from]) / (time[to] - time[from]);
                values[row] = angle ? Angles.signed(value) : value;
                filled++;
            }
        }
        return filled;
    }
}
