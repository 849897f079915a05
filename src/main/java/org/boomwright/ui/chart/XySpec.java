package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.jspecify.annotations.Nullable;

/** Lines, points and heatmaps over two axes. */
final class XySpec {
    private final XyPlot plot;
    private final boolean zoomed;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Extent> extents;
    private final boolean signals;

    XySpec(XyPlot plot, @Nullable Zoom zoom) {
        this.plot = plot;
        zoomed = zoom != null;
        axes.addAll(List.of(plot.x(), plot.y()));
        if (plot.secondY() != null) {
            axes.add(plot.secondY());
        }
        for (int i = 0; zoom != null && i < axes.size(); i++) {
            axes.set(i, zoom.narrow(axes.get(i), i));
        }
        extents = Extent.of(plot);
        signals = plot.heatmap() == null
                && !plot.equalScale()
                && !plot.series().isEmpty()
                && plot.series().stream().allMatch(Thinning::isSignal);
    }

    Options build() {
        List<Options> drawn = new ArrayList<>();
        List<Options> probed = new ArrayList<>();
        for (int i = 0; i < plot.series().size(); i++) {
            add(plot.series().get(i), i, drawn, probed);
        }
        drawn.add(MarkLayer.of(plot.marks(), extents.get(0), extents.get(1)));
        List<Options> yAxes =
                IntStream.range(1, axes.size()).mapToObj(this::axis).toList();
        Options option = Options.of("grid", plot.equalScale() ? fixedGrid() : Options.grid())
                .and("xAxis", axis(0))
                .and("yAxis", yAxes)
                .and("series", drawn);
        Options xy = Options.of("axes", axes.stream().map(Options::quantity).toList())
                .and("series", probed)
                .and("signals", signals)
                .and("zoomed", zoomed)
                .and("equalScale", plot.equalScale() ? trueScaleBounds() : null);
        Heatmap heatmap = plot.heatmap();
        List<Options> legend = new ArrayList<>();
        Options spec = Options.of("option", option).and("xy", xy).and("legend", legend);
        if (heatmap != null) {
            xy.and("heatmap", HeatmapLayer.of(heatmap, plot.x(), plot.y()));
            legend.addAll(HeatmapLayer.categories(heatmap));
            spec.and("colourBar", HeatmapLayer.colourBar(heatmap));
        }
        legend.addAll(SeriesLook.legend(plot.series(), heatmap != null));
        return spec;
    }

    private void add(Series series, int position, List<Options> drawn, List<Options> probed) {
        int yAxis = series.isOnSecondAxis() && axes.size() > 2 ? 2 : 1;
        int[] kept = Thinning.kept(series, axes.get(0));
        List<Object> points = new ArrayList<>(kept.length);
        for (int index : kept) {
            points.add(Arrays.asList(shown(series.x(index), 0), shown(series.y(index), yAxis)));
        }
        Options look = SeriesLook.of(plot.series(), position)
                .and("silent", true)
                .and("yAxisIndex", yAxis - 1)
                .and("data", points);
        drawn.add(series.style() == Series.Style.BARS ? look.and("step", false).and("data", outline(series)) : look);
        List<String> labels = series.labels().isEmpty()
                ? List.of()
                : Arrays.stream(kept).mapToObj(series.labels()::get).toList();
        probed.add(Options.of("name", series.name())
                .and("colour", Palette.css(series.colourAt(position)))
                .and("axis", yAxis)
                .and("points", series.style() == Series.Style.BARS ? points : null)
                .and("indices", kept.length == series.size() ? null : kept)
                .and("labels", labels));
    }

    private static List<Object> outline(Series bars) {
        double half = Extent.halfBarWidth(bars);
        List<Object> corners = new ArrayList<>();
        for (int i = 0; i < bars.size(); i++) {
            Number left = Options.number(bars.x(i) - half);
            Number right = Options.number(bars.x(i) + half);
            Number top = Options.number(bars.y(i));
            corners.addAll(List.of(
                    Arrays.asList(left, 0),
                    Arrays.asList(left, top),
                    Arrays.asList(right, top),
                    Arrays.asList(right, 0)));
        }
        return corners;
    }

    private @Nullable Number shown(double value, int axis) {
        return axes.get(axis).log() && value <= 0 ? null : Options.number(value);
    }

    private Options axis(int position) {
        Axis axis = axes.get(position);
        Extent extent = extents.get(position);
        Options options = Options.valueAxis(axis).and("scale", true);
        // Signals and grids fill their axes; elsewhere round ends leave the points some room.
        boolean tight = !axis.log()
                && extent.hasLength()
                && ((position == 0 && signals)
                        || (plot.heatmap() != null && plot.heatmap().isGrid()));
        if (tight) {
            options.and("min", axis.min() == null ? extent.low() : axis.min())
                    .and("max", axis.max() == null ? extent.high() : axis.max());
        }
        Options labels = Options.labels();
        if (plot.equalScale() || zoomed) {
            labels.and("showMinLabel", false).and("showMaxLabel", false);
        } else if (tight) {
            boolean labelLow = axis.min() != null || extent.isRound(extent.low());
            boolean labelHigh = axis.max() != null || extent.isRound(extent.high());
            labels.and("showMinLabel", labelLow ? null : false).and("showMaxLabel", labelHigh ? null : false);
        }
        if (!axis.categories().isEmpty()) {
            labels = Options.labels()
                    .and(
                            "customValues",
                            IntStream.range(0, axis.categories().size()).toArray())
                    .and("formatter", Map.of("$names", axis.categories()))
                    .fitting(axis.categories());
        }
        if (position == 2 || !axis.categories().isEmpty()) {
            options.and("splitLine", Map.of("show", false));
        }
        return options.and("axisLabel", labels);
    }

    /** True scale needs to know the size of the plotting area beforehand. */
    private Options fixedGrid() {
        return Options.of("left", 58)
                .and("right", axes.size() > 2 ? 58 : 12)
                .and("top", 8)
                .and("bottom", 44)
                .and("outerBoundsMode", "none");
    }

    private List<Double> trueScaleBounds() {
        List<Double> bounds = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Axis axis = axes.get(i);
            Extent padded = extents.get(i).padded();
            bounds.add(axis.min() == null ? padded.low() : axis.min());
            bounds.add(axis.max() == null ? padded.high() : axis.max());
        }
        return bounds;
    }
}
