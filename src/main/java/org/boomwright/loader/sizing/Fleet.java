package org.boomwright.loader.sizing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.boomwright.geometry.Interval;

/** Production wheel loaders, and how their brochure figures grow with operating mass. */
public record Fleet(List<Member> members) {
    public Fleet {
        members = List.copyOf(members);
    }

    /** What the brochures state. */
    public enum Figure {
        BUCKET_VOLUME("Bucket volume", "m³", 1),
        BREAKOUT_FORCE("Breakout force", "kN", 1e3),
        ENGINE_POWER("Engine power", "kW", 1e3),
        LIFT_TIME("Lift time", "s", 1),
        DUMP_TIME("Dump time", "s", 1),
        LOWER_TIME("Lowering time", "s", 1);

        private final String plainName;
        private final String unit;
        private final double unitInSi;

        Figure(String plainName, String unit, double unitInSi) {
            this.plainName = plainName;
            this.unit = unit;
            this.unitInSi = unitInSi;
        }

        public String plainName() {
            return plainName;
        }

        public String unit() {
            return unit;
        }

        public double toUnit(double si) {
            return si / unitInSi;
        }
    }

    /** One production machine. Its bucket volume is the middle of the range that its maker offers. */
    public record Member(String name, double mass, Map<Figure, Double> figures) {
        public Member {
            figures = Map.copyOf(figures);
        }

        public double get(Figure figure) {
            return Objects.requireNonNull(figures.get(figure));
        }
    }

    /**
     * The power law {@code factor · mass^exponent}.
     *
     * @param scatter the factor by which a typical machine lies off the law: e to the standard error of the logarithms
     */
    public record Trend(double factor, double exponent, double scatter) {
        public double at(double mass) {
            return factor * Math.pow(mass, exponent);
        }
    }

    /** Least squares on the logarithms, so that a small machine counts as much as a large one. */
    public Trend trend(Figure figure) {
        SimpleRegression line = new SimpleRegression();
        members.forEach(member -> line.addData(Math.log(member.mass()), Math.log(member.get(figure))));
        return new Trend(
                Math.exp(line.getIntercept()), line.getSlope(), Math.exp(Math.sqrt(line.getMeanSquareError())));
    }

    /**
     * A parabola through the logarithms. Breakout force grows faster among small machines than among the largest, which
     * pull a {@link #trend} down in the middle of the fleet.
     */
    public DoubleUnaryOperator curve(Figure figure) {
        WeightedObservedPoints points = new WeightedObservedPoints();
        members.forEach(member -> points.add(Math.log(member.mass() / 1e4), Math.log(member.get(figure))));
        PolynomialFunction parabola =
                new PolynomialFunction(PolynomialCurveFitter.create(2).fit(points.toList()));
        return mass -> Math.exp(parabola.value(Math.log(mass / 1e4)));
    }

    public Interval masses() {
        return new Interval(
                members.stream().mapToDouble(Member::mass).min().orElseThrow(),
                members.stream().mapToDouble(Member::mass).max().orElseThrow());
    }
}
