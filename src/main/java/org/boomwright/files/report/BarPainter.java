package org.boomwright.files.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Series;

/** Prints bars, side by side or stacked, upright or lying. */
record BarPainter(Canvas canvas, BarPlot plot) {
    private static final double GROUP_WIDTH = 0.72;

    /** One bar, placed along the axis of categories; the whisker's ends are NaN if it has none. */
    private record Bar(int series, double middle, double width, double from, double to, double low, double high) {}

    void paint(Box area) {
        Legend legend = new Legend();
        for (int i = 0; i < plot.bars().size(); i++) {
            legend.add(plot.bars().get(i).name(), Palette.rgb(i), Series.Style.BARS);
        }
        List<Bar> bars = bars();
        DoubleStream ends = bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.from, bar.to, bar.low, bar.high));
        Scale values = Scale.rounded(plot.value(), ends, 5);
        List<String> names = new ArrayList<>(plot.categories());
        if (plot.horizontal()) {
            Collections.reverse(names);
        }
        Scale categories = Scale.tight(Axis.categories("", names), DoubleStream.empty(), 1);
        Box room = legend.paint(canvas, area);
        Axes axes = plot.horizontal()
                ? Axes.within(canvas, room, values, categories, 0)
                : Axes.within(canvas, room, categories, values, 0);
        axes.paint(canvas);
        canvas.clipped(axes.frame(), () -> bars.forEach(bar -> paint(axes, bar)));
    }

    private void paint(Axes axes, Bar bar) {
        Vec2 foot = at(axes, bar.middle - bar.width / 2, bar.from);
        Vec2 head = at(axes, bar.middle + bar.width / 2, bar.to);
        canvas.brush(Palette.rgb(bar.series)).rectangle(foot.x(), foot.y(), head.x(), head.y());
        if (Double.isFinite(bar.low) && Double.isFinite(bar.high)) {
            canvas.pen(Typeface.INK, 0.6).line(List.of(at(axes, bar.middle, bar.low), at(axes, bar.middle, bar.high)));
            Stream.of(bar.low, bar.high)
                    .forEach(end -> canvas.line(List.of(
                            at(axes, bar.middle - bar.width / 5, end), at(axes, bar.middle + bar.width / 5, end))));
        }
    }

    private Vec2 at(Axes axes, double category, double value) {
        return plot.horizontal() ? axes.at(value, plot.categories().size() - 1 - category) : axes.at(category, value);
    }

    private List<Bar> bars() {
        List<Bar> bars = new ArrayList<>();
        double width = plot.stacked() ? GROUP_WIDTH : GROUP_WIDTH / plot.bars().size();
        for (int category = 0; category < plot.categories().size(); category++) {
            double[] stackBySign = new double[2];
            for (int series = 0; series < plot.bars().size(); series++) {
                BarPlot.Bars source = plot.bars().get(series);
                double value = source.values().get(category);
                if (Double.isFinite(value)) {
                    int sign = value < 0 ? 0 : 1;
                    double from = plot.stacked() ? stackBySign[sign] : 0;
                    stackBySign[sign] += value;
                    boolean whisker = !source.low().isEmpty();
                    bars.add(new Bar(
                            series,
                            category - GROUP_WIDTH / 2 + width * (plot.stacked() ? 0.5 : series + 0.5),
                            width,
                            from,
                            from + value,
                            whisker ? source.low().get(category) : Double.NaN,
                            whisker ? source.high().get(category) : Double.NaN));
                }
            }
        }
        return bars;
    }
}
