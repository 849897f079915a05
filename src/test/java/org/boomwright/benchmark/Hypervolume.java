package org.boomwright.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;

/**
 * The share of a fixed box of criteria that a set of designs dominates. It counts the same random points for every
 * set, which is exact to about 0.002 and far quicker than an exact method at six criteria and thousands of designs.
 */
final class Hypervolume {
    private static final int SAMPLES = 50_000;

    private final double[] ideal;
    private final double[] reference;
    private final double[][] samples = new double[SAMPLES][];

    /** Both corners are K1…K6 in their units, and the scale between them is linear. */
    Hypervolume(double[] ideal, double[] reference) {
        this.ideal = ideal;
        this.reference = reference;
        SplittableRandom random = new SplittableRandom(0);
        Arrays.setAll(samples, unused -> random.doubles(ideal.length).toArray());
    }

    double of(List<Scores> designs) {
        List<double[]> front = new ArrayList<>();
        // In the order of their sums, no point dominates an earlier one.
        designs.stream()
                .map(this::scaled)
                .filter(point -> Arrays.stream(point).allMatch(share -> share < 1))
                .sorted(Comparator.comparingDouble(point -> Arrays.stream(point).sum()))
                .forEachOrdered(point -> {
                    if (!covers(front, point)) {
                        front.add(point);
                    }
                });
        return (double) Arrays.stream(samples)
                        .filter(sample -> covers(front, sample))
                        .count()
                / SAMPLES;
    }

    private double[] scaled(Scores scores) {
        double[] point = new double[ideal.length];
        Arrays.setAll(point, i -> (scores.get(LoaderCriterion.values()[i]) - ideal[i]) / (reference[i] - ideal[i]));
        return point;
    }

    private static boolean covers(List<double[]> front, double[] sample) {
        for (double[] point : front) {
            int i = 0;
            while (i < point.length && point[i] <= sample[i]) {
                i++;
            }
            if (i == point.length) {
                return true;
            }
        }
        return false;
    }
}
