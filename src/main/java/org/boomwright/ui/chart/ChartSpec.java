package org.boomwright.ui.chart;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.boomwright.plot.Axis;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.PolarPlot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.jspecify.annotations.Nullable;

/** What the browser needs to draw a plot; {@code frontend/chart/spec.ts} is the other side. */
final class ChartSpec {
    private static final ObjectMapper JSON = new ObjectMapper();

    private ChartSpec() {}

    static String json(Plot plot, @Nullable Zoom zoom, List<Brush> brushes) {
        Options spec;
        if (plot instanceof XyPlot xy) {
            spec = new XySpec(xy, zoom).build();
        } else if (plot instanceof BarPlot bars) {
            spec = BarSpec.build(bars);
        } else if (plot instanceof PolarPlot polar) {
            spec = PolarSpec.build(polar);
        } else {
            spec = ParallelSpec.build((ParallelPlot) plot, brushes);
        }
        List<String> axes = axisLabels(plot);
        spec.and("title", plot.title()).and("description", plot.title() + ". Axes: " + String.join(", ", axes) + ".");
        try {
            return JSON.writeValueAsString(spec);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("The plot " + plot.title() + " cannot be written as JSON", e);
        }
    }

    static List<String> axisLabels(Plot plot) {
        if (plot instanceof XyPlot xy) {
            return List.of(xy.x().label(), xy.y().label());
        } else if (plot instanceof BarPlot bars) {
            return List.of(bars.value().label());
        } else if (plot instanceof PolarPlot polar) {
            return List.of(polar.angleName(), polar.radius().label());
        }
        return ((ParallelPlot) plot).axes().stream().map(Axis::label).toList();
    }

    static int pointCount(Plot plot, int series) {
        if (plot instanceof XyPlot xy) {
            return series == Chart.PointEvent.HEATMAP && xy.heatmap() != null
                    ? xy.heatmap().size()
                    : size(xy.series(), series);
        } else if (plot instanceof BarPlot bars) {
            return series >= 0 && series < bars.bars().size()
                    ? bars.categories().size()
                    : 0;
        } else if (plot instanceof PolarPlot polar) {
            return size(polar.series(), series);
        }
        return series == 0 ? ((ParallelPlot) plot).rows().size() : 0;
    }

    private static int size(List<Series> all, int series) {
        return series >= 0 && series < all.size() ? all.get(series).size() : 0;
    }
}
