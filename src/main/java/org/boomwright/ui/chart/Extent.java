package org.boomwright.ui.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** How far the content of a plot reaches along one axis. */
record Extent(double low, double high) {
    /** Along the x axis, the y axis and the second y axis. Bands do not count: they are cut to fit. */
    static List<Extent> of(XyPlot plot) {
        List<DoubleSummaryStatistics> seen =
                Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
        for (Series series : plot.series()) {
            double half = series.style() == Series.Style.BARS ? halfBarWidth(series) : 0;
            for (int i = 0; i < series.size(); i++) {
                take(seen.get(0), series.x(i) - half);
                take(seen.get(0), series.x(i) + half);
                take(seen.get(series.isOnSecondAxis() ? 2 : 1), series.y(i));
            }
        }
        Heatmap heatmap = plot.heatmap();
        for (int i = 0; heatmap != null && i < heatmap.size(); i++) {
            take(seen.get(0), heatmap.x(i));
            take(seen.get(1), heatmap.y(i));
        }
        for (Mark mark : plot.marks()) {
            if (mark instanceof Mark.Point point) {
                take(seen.get(0), point.x());
                take(seen.get(1), point.y());
            } else if (mark instanceof Mark.Vertical line) {
                take(seen.get(0), line.x());
            } else if (mark instanceof Mark.Horizontal line) {
                take(seen.get(1), line.y());
            }
        }
        return seen.stream()
                .map(each -> each.getCount() == 0 ? new Extent(0, 0) : new Extent(each.getMin(), each.getMax()))
                .toList();
    }

    private static void take(DoubleSummaryStatistics seen, double value) {
        if (Double.isFinite(value)) {
            seen.accept(value);
        }
    }

    static double halfBarWidth(Series bars) {
        return bars.size() < 2 ? 0.5 : Math.abs(bars.x(1) - bars.x(0)) / 2;
    }

    boolean hasLength() {
        return high > low;
    }

    Extent padded() {
        double margin = hasLength() ? 0.04 * (high - low) : 1;
        return new Extent(low - margin, high + margin);
    }

    /** Whether a value is short enough to label the end of this axis. */
    boolean isRound(double value) {
        double steps = value / Math.pow(10, Math.floor(Math.log10((high - low) / 2)));
        return Math.abs(steps - Math.rint(steps)) < 1e-9;
    }
}
