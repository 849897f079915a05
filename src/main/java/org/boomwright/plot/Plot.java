package org.boomwright.plot;

import java.util.List;

/**
 * A chart. Every method that adds something returns a new plot:
 *
 * <pre>{@code
 * Plot.xy("Lever arms", Axis.of("Boom angle", "°"), Axis.of("Lever arm", "mm"))
 *         .with(Series.line("Boom drive", angles, arms))
 *         .with(new Mark.Vertical("Carry", -35.5));
 * }</pre>
 */
public sealed interface Plot permits XyPlot, BarPlot, PolarPlot, ParallelPlot {
    String title();

    /** Lines, points, histograms and heatmaps over two axes. */
    static XyPlot xy(String title, Axis x, Axis y) {
        return new XyPlot(title, x, y, null, List.of(), List.of(), null, false);
    }

    /** One bar, or a group or stack of bars, for each category. */
    static BarPlot bars(String title, List<String> categories, Axis value) {
        return new BarPlot(title, categories, value, List.of(), false, false);
    }

    /** Series whose x is an angle in degrees, anticlockwise from the right, and whose y is the radius. */
    static PolarPlot polar(String title, String angleName, Axis radius) {
        return new PolarPlot(title, angleName, radius, List.of());
    }

    /** Parallel coordinates: each row is a line across the axes. */
    static ParallelPlot parallel(String title, List<Axis> axes, List<ParallelPlot.Row> rows) {
        return new ParallelPlot(title, axes, rows);
    }
}
