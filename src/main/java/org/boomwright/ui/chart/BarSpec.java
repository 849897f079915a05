package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boomwright.input.Numbers;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.Palette;
import org.jspecify.annotations.Nullable;

/** Grouped or stacked bars, with whiskers. */
final class BarSpec {
    /** The share of a category's width that its bars fill. */
    private static final double FILL = 0.7;

    private static final int WIDEST_BAR = 48;

    private BarSpec() {}

    static Options build(BarPlot plot) {
        List<Options> series = new ArrayList<>();
        List<Options> legend = new ArrayList<>();
        boolean whiskers = plot.bars().stream().anyMatch(bars -> !bars.low().isEmpty());
        for (int i = 0; i < plot.bars().size(); i++) {
            series.add(bars(plot, i, whiskers));
            legend.add(Options.legendEntry(plot.bars().get(i).name(), Palette.css(i), "box")
                    .and("toggles", !whiskers));
        }
        for (int i = 0; whiskers && i < plot.bars().size(); i++) {
            series.add(whiskers(plot, i));
        }
        Options names = Options.of("type", "category")
                .and("data", plot.categories())
                .and("inverse", plot.horizontal())
                .and("axisTick", Map.of("show", false))
                .and("axisLine", Map.of("lineStyle", Map.of("color", Options.RULE)))
                .and("axisLabel", nameLabels(plot));
        // A hidden numeric twin of the category axis places each whisker on its own bar.
        Options places = Options.of("type", "value")
                .and("show", false)
                .and("inverse", plot.horizontal())
                .and("axisPointer", Map.of("show", false))
                .and("min", -0.5)
                .and("max", plot.categories().size() - 0.5);
        Options pointer = Options.of("type", "shadow")
                .and("axis", plot.horizontal() ? "y" : "x")
                .and("shadowStyle", Map.of("color", Options.FAINT));
        Options option = Options.of("grid", Options.grid())
                .and(plot.horizontal() ? "yAxis" : "xAxis", List.of(names, places))
                .and(plot.horizontal() ? "xAxis" : "yAxis", Options.valueAxis(plot.value()))
                .and("tooltip", Options.of("trigger", "axis").and("axisPointer", pointer))
                .and("series", series);
        return Options.of("option", option).and("legend", legend.size() > 1 ? legend : List.of());
    }

    private static Options nameLabels(BarPlot plot) {
        Options labels =
                Options.of("color", Options.SECONDARY).and("hideOverlap", true).and("lineHeight", 14);
        if (plot.horizontal()) {
            return labels.fitting(plot.categories());
        }
        boolean few = plot.categories().size() <= 12;
        return few
                ? labels.and("hideOverlap", false)
                        .and("interval", 0)
                        .and("width", "$categoryWidth")
                        .and("overflow", "break")
                : labels;
    }

    private static Options bars(BarPlot plot, int position, boolean whiskers) {
        BarPlot.Bars bars = plot.bars().get(position);
        List<Options> data = new ArrayList<>();
        for (int i = 0; i < bars.values().size(); i++) {
            String hint = Options.withUnit(bars.values().get(i), plot.value());
            if (!bars.low().isEmpty()) {
                hint += " (" + Numbers.significant(bars.low().get(i), 3) + " to "
                        + Numbers.significant(bars.high().get(i), 3) + ")";
            }
            data.add(Options.of("heading", plot.categories().get(i))
                    .and("hint", hint)
                    .and("value", Options.number(bars.values().get(i))));
        }
        return Options.of("type", "bar")
                .and("name", bars.name())
                .and("stack", plot.stacked() ? "all" : null)
                .and("barGap", "0%")
                .and("barCategoryGap", Math.round(100 * (1 - FILL)) + "%")
                .and("barMaxWidth", whiskers && plot.bars().size() > 1 ? null : WIDEST_BAR)
                .and("itemStyle", Map.of("color", Palette.css(position)))
                .and("data", data);
    }

    private static Options whiskers(BarPlot plot, int position) {
        BarPlot.Bars bars = plot.bars().get(position);
        double offset =
                plot.stacked() ? 0 : FILL * ((position + 0.5) / plot.bars().size() - 0.5);
        List<Object> ends = new ArrayList<>();
        for (int i = 0; i < bars.low().size(); i++) {
            for (double value : new double[] {bars.low().get(i), bars.high().get(i), Double.NaN}) {
                ends.add(point(plot, i + offset, Options.number(value)));
            }
        }
        return Options.of("type", "line")
                .and(plot.horizontal() ? "yAxisIndex" : "xAxisIndex", 1)
                .and("silent", true)
                .and("tooltip", Map.of("show", false))
                .and("symbol", "rect")
                .and("symbolSize", plot.horizontal() ? List.of(1.5, 7) : List.of(7, 1.5))
                .and("itemStyle", Map.of("color", Options.TEXT))
                .and("lineStyle", Map.of("width", 1.25))
                .and("data", ends);
    }

    private static Object point(BarPlot plot, double place, @Nullable Number value) {
        return plot.horizontal() ? Arrays.asList(value, place) : Arrays.asList(place, value);
    }
}
