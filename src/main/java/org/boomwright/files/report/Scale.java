package org.boomwright.files.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;

/** The stretch of an axis that a plot shows, and its round tick values. On a log axis the ends are exponents. */
record Scale(Axis axis, double low, double high, int wantedTicks) {
    record Tick(double share, String label) {}

    /** Covers the values, widened to round numbers wherever the axis leaves an end free. */
    static Scale rounded(Axis axis, DoubleStream values, int wantedTicks) {
        Scale tight = tight(axis, values, wantedTicks);
        double step = tight.step();
        return new Scale(
                axis,
                axis.min() == null ? Math.floor(tight.low / step + 1e-9) * step : tight.low,
                axis.max() == null ? Math.ceil(tight.high / step - 1e-9) * step : tight.high,
                wantedTicks);
    }

    static Scale tight(Axis axis, DoubleStream values, int wantedTicks) {
        DoubleSummaryStatistics seen = values.map(value -> linear(axis, value))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = end(axis, axis.min() == null ? Double.NaN : axis.min(), seen.getCount() == 0 ? 0 : seen.getMin());
        double high = end(axis, axis.max() == null ? Double.NaN : axis.max(), seen.getCount() == 0 ? 1 : seen.getMax());
        if (high - low <= 1e-9 * Math.abs(low)) {
            double pad = low == 0 ? 1 : Math.abs(low) / 10;
            return new Scale(axis, axis.min() == null ? low - pad : low, low + pad, wantedTicks);
        }
        return new Scale(axis, low, high, wantedTicks);
    }

    /** The same middle, with another width. */
    Scale spanning(double width) {
        return new Scale(axis, (low + high - width) / 2, (low + high + width) / 2, wantedTicks);
    }

    double span() {
        return high - low;
    }

    /** 0 at the low end and 1 at the high end; not finite for a gap. */
    double share(double value) {
        return (linear(axis, value) - low) / span();
    }

    List<Tick> ticks() {
        if (!axis.categories().isEmpty()) {
            return IntStream.range(0, axis.categories().size())
                    .mapToObj(i -> new Tick(share(i), axis.categories().get(i)))
                    .toList();
        }
        double step = step();
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - 1e-9); i * step <= high + 1e-9 * step; i++) {
            double value = axis.log() ? Math.pow(10, i * step) : i * step;
            ticks.add(new Tick(share(value), Numbers.plain(value).replace('-', '−')));
        }
        return ticks;
    }

    private double step() {
        double rough = span() / Math.max(1, wantedTicks);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double multiple = rough / decade;
        double step = decade * (multiple < 1.5 ? 1 : multiple < 3.5 ? 2 : multiple < 7.5 ? 5 : 10);
        return axis.log() ? Math.max(1, step) : step;
    }

    private static double end(Axis axis, double fixed, double seen) {
        return Double.isFinite(linear(axis, fixed)) ? linear(axis, fixed) : seen;
    }

    private static double linear(Axis axis, double value) {
        return axis.log() ? Math.log10(value) : value;
    }
}
