package org.boomwright.calculators;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** Builds a plot of one quantity against another from SI values, and converts them to the quantities' units. */
public final class Graph {
    private static final int CURVE_STEPS = 120;

    private final Unit across;
    private Unit up;
    private XyPlot plot;

    private Graph(String title, Axis x, Unit across, Quantity y) {
        this.across = across;
        this.up = y.unit();
        this.plot = Plot.xy(title, x, axis(y));
    }

    public static Graph of(String title, Quantity x, Quantity y) {
        return new Graph(title, axis(x), x.unit(), y);
    }

    public static Graph logarithmic(String title, Quantity x, Quantity y) {
        return new Graph(title, axis(x).logarithmic(), x.unit(), y);
    }

    static Axis axis(Quantity quantity) {
        return Axis.of(quantity.title(), quantity.unit().symbol());
    }

    /** Evenly spaced values, both ends included. */
    public static List<Double> steps(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> step == steps ? to : from + (to - from) * step / steps)
                .toList();
    }

    /** A function over the x axis. Where it returns NaN the line has a gap. */
    public Graph curve(String name, double from, double to, DoubleUnaryOperator function) {
        List<Double> xs = plot.x().log()
                ? steps(Math.log(from), Math.log(to), CURVE_STEPS).stream()
                        .map(Math::exp)
                        .toList()
                : steps(from, to, CURVE_STEPS);
        return line(name, xs, x -> x, function::applyAsDouble);
    }

    public <T> Graph line(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        Series series = Series.line(
                name, items, item -> across.fromSi(x.applyAsDouble(item)), item -> up.fromSi(y.applyAsDouble(item)));
        plot = plot.with(plot.secondY() == null ? series : series.onSecondAxis());
        return this;
    }

    /** Restyles the line that was added last. */
    public Graph drawn(UnaryOperator<Series> style) {
        List<Series> series = new ArrayList<>(plot.series());
        series.add(style.apply(series.remove(series.size() - 1)));
        return replacing(plot.y(), series);
    }

    public Graph fromZero() {
        return replacing(plot.y().from(0), plot.series());
    }

    private Graph replacing(Axis y, List<Series> series) {
        plot = new XyPlot(
                plot.title(), plot.x(), y, plot.secondY(), series, plot.marks(), plot.heatmap(), plot.equalScale());
        return this;
    }

    public Graph dashed() {
        return drawn(Series::dashed);
    }

    public Graph dotted() {
        return drawn(series -> series.styled(Series.Style.DOTTED_POINTS));
    }

    /** The lines that follow are measured on a right-hand axis. Add the marks before this. */
    public Graph secondAxis(Quantity y) {
        plot = plot.withSecondAxis(axis(y));
        up = y.unit();
        return this;
    }

    public Graph horizontal(String label, double y) {
        return with(new Mark.Horizontal(label, up.fromSi(y)));
    }

    public Graph vertical(String label, double x) {
        return with(new Mark.Vertical(label, across.fromSi(x)));
    }

    /** A dashed line across the lines so far, named in the legend: for where a curve would run through a label. */
    public Graph level(String name, double y) {
        DoubleSummaryStatistics x = plot.series().stream()
                .flatMapToDouble(series -> IntStream.range(0, series.size()).mapToDouble(series::x))
                .map(across::toSi)
                .summaryStatistics();
        return curve(name, x.getMin(), x.getMax(), at -> y).dashed();
    }

    /** It is named in the legend, since a curve would run through a label beside it. */
    public Graph point(String name, double x, double y) {
        return line(name, List.of(x), at -> at, at -> y)
                .drawn(series -> series.styled(Series.Style.POINTS).emphasised());
    }

    public Graph band(String label, double from, double to) {
        return with(new Mark.Band(label, across.fromSi(from), across.fromSi(to)));
    }

    private Graph with(Mark mark) {
        plot = plot.with(mark);
        return this;
    }

    public XyPlot plot() {
        return plot;
    }
}
