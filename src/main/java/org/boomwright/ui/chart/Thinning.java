package org.boomwright.ui.chart;

import java.util.stream.IntStream;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Series;

/** Picks the samples of a long signal that a screen can show, keeping every peak, trough and gap. */
final class Thinning {
    static final int BUCKETS = 1500;

    private Thinning() {}

    /** Whether x never falls, so that the series is a function of it. */
    static boolean isSignal(Series series) {
        if (series.style() == Series.Style.POINTS) {
            return false;
        }
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < series.size(); i++) {
            if (series.x(i) < last) {
                return false;
            }
            last = Double.isFinite(series.x(i)) ? series.x(i) : last;
        }
        return true;
    }

    /** The indices to draw over the range of an axis, in order. */
    static int[] kept(Series series, Axis x) {
        if (series.size() <= 3 * BUCKETS || !isSignal(series)) {
            return IntStream.range(0, series.size()).toArray();
        }
        int first = 0;
        int last = series.size() - 1;
        while (x.min() != null && first < last && series.x(first + 1) < x.min()) {
            first++;
        }
        while (x.max() != null && last > first && series.x(last - 1) > x.max()) {
            last--;
        }
        int width = Math.max(1, (int) Math.ceil((last - first + 1.0) / BUCKETS));
        IntStream.Builder kept = IntStream.builder().add(first).add(last);
        for (int start = first; start <= last; start += width) {
            addExtremes(series, start, Math.min(last + 1, start + width), kept);
        }
        return kept.build().sorted().distinct().toArray();
    }

    private static void addExtremes(Series series, int start, int end, IntStream.Builder kept) {
        int lowest = -1;
        int highest = -1;
        int gap = -1;
        for (int i = start; i < end; i++) {
            double y = series.y(i);
            if (!Double.isFinite(y)) {
                gap = i;
                continue;
            }
            lowest = lowest < 0 || y < series.y(lowest) ? i : lowest;
            highest = highest < 0 || y > series.y(highest) ? i : highest;
        }
        IntStream.of(lowest, highest, gap).filter(index -> index >= 0).forEach(kept);
    }
}
