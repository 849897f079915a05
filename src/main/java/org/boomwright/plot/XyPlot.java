package org.boomwright.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Series and marks over two axes, on top of an optional heatmap.
 *
 * @param equalScale whether a unit is as long on one axis as on the other, so that shapes are true
 */
public record XyPlot(
        String title,
        Axis x,
        Axis y,
        @Nullable Axis secondY,
        List<Series> series,
        List<Mark> marks,
        @Nullable Heatmap heatmap,
        boolean equalScale)
        implements Plot {
    public XyPlot {
        series = List.copyOf(series);
        marks = List.copyOf(marks);
    }

    public XyPlot with(Series more) {
        return withSeries(List.of(more));
    }

    public XyPlot withSeries(List<Series> more) {
        return new XyPlot(title, x, y, secondY, Lists.joined(series, more), marks, heatmap, equalScale);
    }

    public XyPlot with(Mark more) {
        return withMarks(List.of(more));
    }

    public XyPlot withMarks(List<Mark> more) {
        return new XyPlot(title, x, y, secondY, series, Lists.joined(marks, more), heatmap, equalScale);
    }

    public XyPlot with(Heatmap background) {
        return new XyPlot(title, x, y, secondY, series, marks, background, equalScale);
    }

    /** Adds the right-hand axis for series that are {@link Series#onSecondAxis()}. */
    public XyPlot withSecondAxis(Axis axis) {
        return new XyPlot(title, x, y, axis, series, marks, heatmap, equalScale);
    }

    public XyPlot withEqualScale() {
        return new XyPlot(title, x, y, secondY, series, marks, heatmap, true);
    }
}
