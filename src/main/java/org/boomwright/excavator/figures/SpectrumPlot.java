package org.boomwright.excavator.figures;

import java.util.List;
import java.util.Optional;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.plot.XyPlot;
import org.jspecify.annotations.Nullable;

/**
 * A plot of spectrum points that can say which pose lies behind each.
 *
 * @param behindSeries for the plot's first series, the point behind each of their values
 * @param behindHeatmap for each node of its heatmap, the point, or null for a blank
 */
public record SpectrumPlot(XyPlot plot, List<List<Point>> behindSeries, List<@Nullable Point> behindHeatmap) {

    /** One point of one spectrum. */
    public record Point(Spectrum spectrum, int index) {
        public Dig dig() {
            return spectrum.dig(index);
        }
    }

    /** A negative series stands for the heatmap. Empty for a limit curve or a blank. */
    public Optional<Point> behind(int series, int index) {
        if (series >= behindSeries.size()) {
            return Optional.empty();
        }
        List<? extends @Nullable Point> points = series < 0 ? behindHeatmap : behindSeries.get(series);
        return index >= 0 && index < points.size() ? Optional.ofNullable(points.get(index)) : Optional.empty();
    }
}
