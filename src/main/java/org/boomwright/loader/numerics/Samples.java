package org.boomwright.loader.numerics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A smooth function on 0…1, known at three or more equal steps and taken as a parabola through any three neighbours. */
public final class Samples {
    private static final int REFINEMENTS = 2;
    private static final double NARROWING = 8;

    private final double[] values;

    private Samples(double[] values) {
        this.values = values;
    }

    public static <T> Samples of(List<T> points, ToDoubleFunction<T> function) {
        double[] values = new double[points.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = function.applyAsDouble(points.get(index));
        }
        return new Samples(values);
    }

    /** The least value, between the samples too. */
    public double least() {
        int best = indexOfLeast();
        Parabola near = around(inner(best));
        return near.hasMinimumInside() ? Math.min(values[best], near.at(near.vertex())) : values[best];
    }

    /** The least value that the function itself gives when the dip between the samples is followed down. */
    public double least(DoubleUnaryOperator function) {
        int best = indexOfLeast();
        double least = values[best];
        double step = 1.0 / (values.length - 1);
        double centre = inner(best) * step;
        Parabola near = around(inner(best));
        for (int round = 0; round < REFINEMENTS && near.hasMinimumInside(); round++) {
            centre += near.vertex() * step;
            step = Math.min(step / NARROWING, Math.min(centre, 1 - centre));
            double before = function.applyAsDouble(centre - step);
            double middle = function.applyAsDouble(centre);
            double after = function.applyAsDouble(centre + step);
            least = Math.min(Math.min(least, middle), Math.min(before, after));
            near = Parabola.through(before, middle, after);
        }
        return least;
    }

    /** The mean of the absolute value, by Simpson's rule split at every zero. Needs an odd number of samples. */
    public double meanMagnitude() {
        double sum = 0;
        for (int middle = 1; middle < values.length; middle += 2) {
            sum += around(middle).absoluteArea();
        }
        return sum / (values.length - 1);
    }

    private int indexOfLeast() {
        int best = 0;
        for (int index = 1; index < values.length; index++) {
            if (values[index] < values[best]) {
                best = index;
            }
        }
        return best;
    }

    private int inner(int index) {
        return Math.max(1, Math.min(values.length - 2, index));
    }

    private Parabola around(int index) {
        return Parabola.through(values[index - 1], values[index], values[index + 1]);
    }

    /** a·x² + b·x + c on −1…1. */
    private record Parabola(double a, double b, double c) {
        static Parabola through(double before, double middle, double after) {
            return new Parabola((before + after) / 2 - middle, (after - before) / 2, middle);
        }

        double at(double x) {
            return (a * x + b) * x + c;
        }

        double vertex() {
            return -b / (2 * a);
        }

        boolean hasMinimumInside() {
            return Math.abs(b) < 2 * a;
        }

        double absoluteArea() {
            double discriminant = b * b - 4 * a * c;
            if (discriminant <= 0) {
                return area(-1, 1);
            }
            // This form of the roots stays exact as the parabola flattens into a line.
            double q = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
            double first = Math.max(-1, Math.min(1, Math.min(q / a, c / q)));
            double second = Math.max(-1, Math.min(1, Math.max(q / a, c / q)));
            return area(-1, first) + area(first, second) + area(second, 1);
        }

        private double area(double from, double to) {
            return Math.abs((to - from) * (at(from) + 4 * at((from + to) / 2) + at(to)) / 6);
        }
    }
}
