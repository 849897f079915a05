package org.boomwright.files.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** Prints series, marks and a heatmap over two axes. */
record XyPainter(Canvas canvas, XyPlot plot) {
    private static final double COLOUR_BAR = 8;
    private static final double BAND_NAMES = 8;
    private static final int COLOUR_STEPS = 48;

    void paint(Box area) {
        boolean banded = plot.marks().stream().anyMatch(Mark.Band.class::isInstance);
        Box room = legend().paint(
                        canvas,
                        new Box(area.minX(), area.minY(), area.maxX(), area.maxY() - (banded ? BAND_NAMES : 0)));
        Heatmap heatmap = plot.heatmap();
        Axis secondAxis = plot.secondY();
        Scale second = secondAxis == null ? null : Scale.rounded(secondAxis, seriesY(true), 5);
        Scale colours = heatmap == null || heatmap.scale().kind() == ColourScale.Kind.CATEGORICAL
                ? null
                : new Scale(heatmap.scale().quantity(), heatmap.low(), heatmap.high(), 5);
        double secondRoom = second == null ? 0 : Axes.room(canvas, second);
        double colourRoom = colours == null ? 0 : Axes.room(canvas, colours) + 2 * COLOUR_BAR;
        Axes loose = Axes.within(canvas, room, xScale(room), yScale(), secondRoom + colourRoom);
        Axes axes = plot.equalScale() ? loose.withEqualScale() : loose;
        axes.paint(canvas);
        canvas.clipped(axes.frame(), () -> {
            if (heatmap != null) {
                heatmap(axes, heatmap);
            }
            plot.marks().forEach(mark -> mark(axes, mark));
        });
        canvas.clipped(axes.frame().grown(3), () -> {
            for (int i = 0; i < plot.series().size(); i++) {
                Series series = plot.series().get(i);
                Axes own = series.isOnSecondAxis() && second != null ? new Axes(axes.frame(), axes.x(), second) : axes;
                double zero = own.up(Math.max(0, Math.min(1, own.y().share(0))));
                new SeriesPainter(canvas, own::at, point -> new Vec2(point.x(), zero))
                        .paint(series, Palette.rgb(series.colourAt(i)));
            }
        });
        canvas.clipped(area, () -> plot.marks().forEach(mark -> label(axes, mark)));
        if (second != null) {
            axes.paintUpright(canvas, second, axes.frame().maxX(), 1);
        }
        if (heatmap != null && colours != null) {
            colourBar(axes, heatmap, colours, axes.frame().maxX() + secondRoom + COLOUR_BAR);
        }
    }

    private Legend legend() {
        Legend legend = new Legend();
        Heatmap heatmap = plot.heatmap();
        if (heatmap != null) {
            List<String> categories = heatmap.scale().quantity().categories();
            IntStream.range(0, categories.size())
                    .filter(category -> nodes(heatmap::value).anyMatch(value -> Math.round(value) == category))
                    .forEach(
                            category -> legend.add(categories.get(category), heatmap.rgb(category), Series.Style.BARS));
        }
        for (int i = 0; i < plot.series().size(); i++) {
            Series series = plot.series().get(i);
            String name = series.name() + (series.isOnSecondAxis() ? " (right axis)" : "");
            legend.add(name, Palette.rgb(series.colourAt(i)), series.style());
        }
        return legend;
    }

    private Scale xScale(Box room) {
        Heatmap heatmap = plot.heatmap();
        DoubleStream values = DoubleStream.concat(
                plot.series().stream().flatMapToDouble(SeriesPainter::xValues),
                DoubleStream.concat(
                        heatmap == null ? DoubleStream.empty() : nodes(heatmap::x),
                        marks(mark -> mark instanceof Mark.Vertical line
                                ? line.x()
                                : mark instanceof Mark.Point point ? point.x() : Double.NaN)));
        boolean scattered =
                plot.equalScale() || plot.series().stream().anyMatch(series -> series.style() == Series.Style.POINTS);
        int ticks = (int) (room.width() / 55);
        return scattered ? Scale.rounded(plot.x(), values, ticks) : Scale.tight(plot.x(), values, ticks);
    }

    private Scale yScale() {
        Heatmap heatmap = plot.heatmap();
        DoubleStream values = DoubleStream.concat(
                seriesY(false),
                DoubleStream.concat(
                        heatmap == null ? DoubleStream.empty() : nodes(heatmap::y),
                        marks(mark -> mark instanceof Mark.Horizontal line
                                ? line.y()
                                : mark instanceof Mark.Point point ? point.y() : Double.NaN)));
        return Scale.rounded(plot.y(), values, 5);
    }

    private DoubleStream seriesY(boolean onSecondAxis) {
        return plot.series().stream()
                .filter(series -> (series.isOnSecondAxis() && plot.secondY() != null) == onSecondAxis)
                .flatMapToDouble(SeriesPainter::yValues);
    }

    private DoubleStream marks(Function<Mark, Double> coordinate) {
        return plot.marks().stream().mapToDouble(coordinate::apply);
    }

    private DoubleStream nodes(IntToDoubleFunction value) {
        Heatmap heatmap = plot.heatmap();
        return heatmap == null
                ? DoubleStream.empty()
                : IntStream.range(0, heatmap.size()).filter(heatmap::isDrawn).mapToDouble(value);
    }

    private void heatmap(Axes axes, Heatmap heatmap) {
        IntStream.range(0, heatmap.size()).filter(heatmap::isDrawn).forEach(node -> {
            int rgb = heatmap.rgb(heatmap.value(node));
            canvas.brush(rgb);
            if (heatmap.isGrid()) {
                double[] xy = heatmap.cell(node, plot.x(), plot.y());
                List<Vec2> corners = IntStream.range(0, 4)
                        .mapToObj(corner -> axes.at(xy[2 * corner], xy[2 * corner + 1]))
                        .toList();
                // The outline closes the hairline gaps that readers show between cells.
                canvas.pen(rgb, 0.3).polygon(corners, true, true);
            } else {
                canvas.circle(axes.at(heatmap.x(node), heatmap.y(node)), 1.6, true, false);
            }
        });
    }

    private void colourBar(Axes axes, Heatmap heatmap, Scale colours, double left) {
        for (int step = 0; step < COLOUR_STEPS; step++) {
            canvas.brush(heatmap.rgb(colours.low() + colours.span() * (step + 0.5) / COLOUR_STEPS))
                    .rectangle(left, axes.up((double) step / COLOUR_STEPS), left + COLOUR_BAR, axes.up(1));
        }
        axes.paintUpright(canvas, colours, left + COLOUR_BAR, 1);
    }

    private void mark(Axes axes, Mark mark) {
        Box frame = axes.frame();
        canvas.pen(Typeface.MUTED, 0.7, true).brush(Typeface.MUTED);
        if (mark instanceof Mark.Horizontal line) {
            canvas.line(frame.minX(), y(axes, line.y()), frame.maxX(), y(axes, line.y()));
        } else if (mark instanceof Mark.Vertical line) {
            canvas.line(x(axes, line.x()), frame.minY(), x(axes, line.x()), frame.maxY());
        } else if (mark instanceof Mark.Band band) {
            canvas.seeThrough(
                    plot.marks().indexOf(mark) % 2 == 0 ? 0.12 : 0.05,
                    () -> canvas.rectangle(x(axes, band.from()), frame.minY(), x(axes, band.to()), frame.maxY()));
        } else if (mark instanceof Mark.HorizontalBand band) {
            canvas.seeThrough(
                    0.12, () -> canvas.rectangle(frame.minX(), y(axes, band.from()), frame.maxX(), y(axes, band.to())));
        }
    }

    private void label(Axes axes, Mark mark) {
        Box frame = axes.frame();
        if (mark instanceof Mark.Horizontal line) {
            tag(frame, mark, new Vec2(frame.maxX(), y(axes, line.y()) + 5.5));
        } else if (mark instanceof Mark.Vertical line) {
            double stagger = 9 * (plot.marks().indexOf(mark) % 2);
            tag(frame, mark, new Vec2(x(axes, line.x()), frame.minY() + 6 + stagger));
        } else if (mark instanceof Mark.Band band) {
            double from = x(axes, band.from());
            double to = x(axes, band.to());
            String name = canvas.fitted(mark.label(), to - from);
            canvas.text(name, (from + to) / 2, frame.maxY() + BAND_NAMES * 0.7, Canvas.CENTRE, Typeface.MUTED);
        } else if (mark instanceof Mark.HorizontalBand band) {
            tag(frame, mark, new Vec2(frame.minX(), (y(axes, band.from()) + y(axes, band.to())) / 2));
        } else if (mark instanceof Mark.Point point && frame.grown(1).contains(axes.at(point.x(), point.y()))) {
            Vec2 at = axes.at(point.x(), point.y());
            canvas.brush(Typeface.INK).pen(Typeface.PAPER, 0.8).circle(at, 2.8, true, true);
            tag(frame, mark, at.plus(new Vec2(0, 6)));
        }
    }

    /** Beside a point, towards the middle of the frame. */
    private void tag(Box frame, Mark mark, Vec2 at) {
        if (!frame.grown(BAND_NAMES).contains(at)) {
            return;
        }
        boolean left = at.x() < (frame.minX() + frame.maxX()) / 2;
        double y = Math.min(at.y(), frame.maxY() - 6);
        canvas.tag(mark.label(), at.x() + (left ? 4 : -4), y, left ? Canvas.LEFT : Canvas.RIGHT, Typeface.INK);
    }

    private static double x(Axes axes, double value) {
        return axes.across(axes.x().share(value));
    }

    private static double y(Axes axes, double value) {
        return axes.up(axes.y().share(value));
    }
}
