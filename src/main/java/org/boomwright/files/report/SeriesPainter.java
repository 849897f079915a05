package org.boomwright.files.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Series;

/**
 * Prints a series in any coordinates.
 *
 * @param place from a point's x and y to the page
 * @param foot from a point on the page to where its area or bar stands
 */
record SeriesPainter(Canvas canvas, BiFunction<Double, Double, Vec2> place, UnaryOperator<Vec2> foot) {
    /** Points closer than this to the last one printed add to the file but not to the picture. */
    private static final double FINEST = 0.2;

    static DoubleStream xValues(Series series) {
        double half = series.style() == Series.Style.BARS ? halfBar(series) : 0;
        return IntStream.range(0, series.size())
                .mapToDouble(series::x)
                .flatMap(x -> DoubleStream.of(x - half, x + half));
    }

    static DoubleStream yValues(Series series) {
        boolean standing = series.style() == Series.Style.BARS || series.style() == Series.Style.AREA;
        return DoubleStream.concat(
                IntStream.range(0, series.size()).mapToDouble(series::y),
                standing ? DoubleStream.of(0) : DoubleStream.empty());
    }

    void paint(Series series, int rgb) {
        Series.Style style = series.style();
        canvas.brush(rgb).pen(rgb, series.isEmphasised() ? 2 : 1.1, style == Series.Style.DASHED);
        if (style == Series.Style.BARS) {
            bars(series);
            return;
        }
        double radius = series.isEmphasised() ? 3.4 : series.size() > 500 ? 0.9 : 1.9;
        for (List<Vec2> run : runs(series)) {
            if (style == Series.Style.AREA) {
                List<Vec2> area = new ArrayList<>(run);
                area.addAll(List.of(foot.apply(run.get(run.size() - 1)), foot.apply(run.get(0))));
                canvas.seeThrough(0.25, () -> canvas.polygon(area, true, false));
            }
            if (style != Series.Style.POINTS) {
                canvas.line(run);
            }
            if (style == Series.Style.POINTS || style == Series.Style.DOTTED_POINTS) {
                run.forEach(point -> canvas.circle(point, radius, true, false));
            }
        }
    }

    private void bars(Series series) {
        double half = halfBar(series);
        canvas.pen(Typeface.PAPER, 0.3);
        for (int i = 0; i < series.size(); i++) {
            Vec2 left = place.apply(series.x(i) - half, series.y(i));
            Vec2 right = place.apply(series.x(i) + half, series.y(i));
            if (isDrawn(left) && isDrawn(right)) {
                canvas.seeThrough(
                        0.75,
                        () -> canvas.polygon(List.of(left, right, foot.apply(right), foot.apply(left)), true, true));
            }
        }
    }

    /** The stretches between gaps. */
    private List<List<Vec2>> runs(Series series) {
        List<List<Vec2>> runs = new ArrayList<>();
        List<Vec2> run = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            Vec2 point = place.apply(series.x(i), series.y(i));
            if (!isDrawn(point)) {
                run = new ArrayList<>();
            } else if (run.isEmpty()) {
                run.add(point);
                runs.add(run);
            } else if (point.distanceTo(run.get(run.size() - 1)) >= FINEST) {
                if (series.style() == Series.Style.STEPS) {
                    run.add(place.apply(series.x(i), series.y(i - 1)));
                }
                run.add(point);
            }
        }
        return runs;
    }

    private static double halfBar(Series series) {
        return series.size() < 2 ? 0.5 : (series.x(1) - series.x(0)) / 2;
    }

    static boolean isDrawn(Vec2 point) {
        return Double.isFinite(point.x()) && Double.isFinite(point.y());
    }
}
