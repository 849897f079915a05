package org.boomwright.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A named run of points. Series with the same name share one legend entry. */
public final class Series {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** A staircase: each y holds until the next x. */
        STEPS,
        /** A line with a dot at each point. */
        DOTTED_POINTS,
        /** A line filled down to zero, or in a polar plot to the centre. */
        AREA,
        POINTS,
        /** Touching bars centred on evenly spaced x: a histogram. */
        BARS
    }

    private static final int BY_POSITION = -2;

    private final String name;
    private final Style style;
    private final double[] x;
    private final double[] y;
    private final Options options;

    private record Options(int colour, boolean secondAxis, boolean emphasised, List<String> labels) {}

    private Series(String name, Style style, double[] x, double[] y, Options options) {
        this.name = name;
        this.style = style;
        this.x = x;
        this.y = y;
        this.options = options;
    }

    static Series of(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values but " + y.length + " y values");
        }
        return new Series(name, style, x.clone(), y.clone(), new Options(BY_POSITION, false, false, List.of()));
    }

    public static Series line(String name, double[] x, double[] y) {
        return of(name, Style.LINE, x, y);
    }

    public static <T> Series line(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return line(
                name,
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    /** A line through evenly spaced samples of a function, both ends included. */
    public static Series curve(String name, double from, double to, int samples, DoubleUnaryOperator function) {
        double[] x = new double[samples];
        double[] y = new double[samples];
        for (int i = 0; i < samples; i++) {
            x[i] = from + (to - from) * i / Math.max(1, samples - 1);
            y[i] = function.applyAsDouble(x[i]);
        }
        return line(name, x, y);
    }

    public static Series points(String name, double[] x, double[] y) {
        return of(name, Style.POINTS, x, y);
    }

    public static <T> Series points(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return line(name, items, x, y).styled(Style.POINTS);
    }

    /** The percentage of the finite values that falls into each of some equal bins. */
    public static Series histogram(String name, double[] values, double from, double to, int bins) {
        double width = (to - from) / bins;
        double[] centres = new double[bins];
        double[] shares = new double[bins];
        int finite = 0;
        for (double value : values) {
            finite += Double.isFinite(value) ? 1 : 0;
            if (value >= from && value <= to) {
                shares[Math.min(bins - 1, (int) ((value - from) / width))]++;
            }
        }
        for (int bin = 0; bin < bins; bin++) {
            centres[bin] = from + (bin + 0.5) * width;
            shares[bin] *= 100.0 / Math.max(1, finite);
        }
        return of(name, Style.BARS, centres, shares);
    }

    public Series styled(Style other) {
        return new Series(name, other, x, y, options);
    }

    public Series dashed() {
        return styled(Style.DASHED);
    }

    /** Takes a colour of the {@link Palette} by index, or {@link Palette#MUTED}, rather than the next one in turn. */
    public Series coloured(int index) {
        return with(new Options(index, options.secondAxis, options.emphasised, options.labels));
    }

    public Series onSecondAxis() {
        return with(new Options(options.colour, true, options.emphasised, options.labels));
    }

    /** A thicker line or larger points. */
    public Series emphasised() {
        return with(new Options(options.colour, options.secondAxis, true, options.labels));
    }

    /** Gives each point a name, shown on hover. */
    public Series labelled(List<String> labels) {
        if (labels.size() != size()) {
            throw new IllegalArgumentException(name + " has " + size() + " points but " + labels.size() + " labels");
        }
        return with(new Options(options.colour, options.secondAxis, options.emphasised, List.copyOf(labels)));
    }

    private Series with(Options other) {
        return new Series(name, style, x, y, other);
    }

    public String name() {
        return name;
    }

    public Style style() {
        return style;
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    /** The palette index of this series when it stands at a position in its plot. */
    public int colourAt(int position) {
        return options.colour == BY_POSITION ? position : options.colour;
    }

    public boolean isOnSecondAxis() {
        return options.secondAxis;
    }

    public boolean isEmphasised() {
        return options.emphasised;
    }

    /** One for each point, or none. */
    public List<String> labels() {
        return options.labels;
    }
}
