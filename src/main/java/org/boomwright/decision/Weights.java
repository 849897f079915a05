package org.boomwright.decision;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;

/** How much each criterion counts, in the order of the criteria: never negative, and summing to one. */
public final class Weights {
    private final double[] shares;

    private Weights(double[] shares) {
        this.shares = shares;
    }

    /** Scales the values so that they sum to one. Zeros are allowed, but not for every criterion. */
    public static Weights of(double... values) {
        double largest = 0;
        for (int j = 0; j < values.length; j++) {
            largest = Math.max(largest, Require.notNegative("weight " + (j + 1), values[j]));
        }
        if (largest == 0) {
            throw new InputException("weights", "are all zero; give at least one criterion a weight");
        }
        double scale = largest;
        double total = Arrays.stream(values).map(value -> value / scale).sum();
        return new Weights(
                Arrays.stream(values).map(value -> value / scale / total).toArray());
    }

    public static Weights equal(int criteria) {
        return of(IntStream.range(0, criteria).mapToDouble(j -> 1).toArray());
    }

    public int size() {
        return shares.length;
    }

    public double get(int criterion) {
        return shares[criterion];
    }

    public double[] toArray() {
        return shares.clone();
    }

    /** Each weight under its criterion's id. */
    public Map<String, Double> byId(List<Criterion> criteria) {
        return IntStream.range(0, shares.length)
                .boxed()
                .collect(Collectors.toMap(j -> criteria.get(j).id(), this::get));
    }

    /** Gives one criterion this share. The others keep their proportions, or share alike if they had nothing. */
    public Weights with(int criterion, double share) {
        double others = 0;
        for (int j = 0; j < shares.length; j++) {
            others += j == criterion ? 0 : shares[j];
        }
        double[] changed = new double[shares.length];
        for (int j = 0; j < shares.length; j++) {
            changed[j] = (1 - share) * (others == 0 ? 1.0 / (shares.length - 1) : shares[j] / others);
        }
        changed[criterion] = share;
        return of(changed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Weights weights && Arrays.equals(shares, weights.shares);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(shares);
    }

    @Override
    public String toString() {
        return Arrays.toString(shares);
    }
}
