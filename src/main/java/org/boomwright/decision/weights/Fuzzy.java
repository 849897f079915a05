package org.boomwright.decision.weights;

import java.util.List;

/**
 * A triangular fuzzy number. The three parts are not required to be in order, because the F-PIPRECIA triples printed by
 * Pavlović (2021) are not, and the printed weights follow from them.
 */
public record Fuzzy(double low, double likely, double high) {
    static final Fuzzy ONE = new Fuzzy(1, 1, 1);
    static final Fuzzy ZERO = new Fuzzy(0, 0, 0);

    public Fuzzy {
        if (!Double.isFinite(low) || !Double.isFinite(likely) || !Double.isFinite(high)) {
            throw new IllegalArgumentException("not finite: " + low + ", " + likely + ", " + high);
        }
    }

    /** The graded mean, which counts the most likely value four times. */
    public double gradedMean() {
        return (low + 4 * likely + high) / 6;
    }

    double centroid() {
        return (low + likely + high) / 3;
    }

    Fuzzy plus(Fuzzy other) {
        return new Fuzzy(low + other.low, likely + other.likely, high + other.high);
    }

    Fuzzy times(Fuzzy other) {
        return new Fuzzy(low * other.low, likely * other.likely, high * other.high);
    }

    Fuzzy times(double factor) {
        return new Fuzzy(low * factor, likely * factor, high * factor);
    }

    /** The ends cross: the smallest quotient comes from the largest divisor. */
    Fuzzy over(Fuzzy divisor) {
        return new Fuzzy(low / divisor.high, likely / divisor.likely, high / divisor.low);
    }

    Fuzzy reciprocal() {
        return ONE.over(this);
    }

    /** Each number divided by the sum of all. */
    static List<Fuzzy> shares(List<Fuzzy> numbers) {
        Fuzzy total = sum(numbers);
        return numbers.stream().map(number -> number.over(total)).toList();
    }

    static Fuzzy sum(List<Fuzzy> numbers) {
        return numbers.stream().reduce(ZERO, Fuzzy::plus);
    }

    static Fuzzy geometricMean(List<Fuzzy> numbers, double[] says) {
        return new Fuzzy(
                Means.geometric(numbers.stream().mapToDouble(Fuzzy::low), says),
                Means.geometric(numbers.stream().mapToDouble(Fuzzy::likely), says),
                Means.geometric(numbers.stream().mapToDouble(Fuzzy::high), says));
    }
}
