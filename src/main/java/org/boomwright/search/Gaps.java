package org.boomwright.search;

import java.util.Arrays;

/**
 * For each point of a shrinking set, the gap that its removal would leave: how much worse its best substitute is. Only
 * the objectives in which the substitute is worse count, so a point that lags behind the front leaves a small gap even
 * where it has no neighbours. That keeps up the selection pressure with many objectives, where nearly all points are
 * non-dominated. It is the shifted distance of Li, Yang and Liu, "Shift-based density estimation for Pareto-based
 * algorithms in many-objective optimization", IEEE Transactions on Evolutionary Computation 18(3), 2014.
 */
final class Gaps {
    /** Keeps the weight of a far extreme from rounding to zero. */
    private static final double LEAST_LOG_WEIGHT = -15;

    private static final int POINTS_PER_TASK = 32;

    // Arrays are by slot, and the live points fill the first slots: the inner loop then compiles to vector code.
    private final float[][] columns;
    private final int[] points;
    private final float[] gaps;
    private final int[] substitutes;
    private final float[] scratch;
    private int size;

    // These two are by point.
    private final float[] squaredWeights;
    private final boolean[] bestOnAnObjective;

    Gaps(double[][] objectives, Front front, Workers workers) {
        squaredWeights = squaredWeights(objectives, front.focus());
        size = objectives.length;
        columns = new float[objectives[0].length][];
        Arrays.setAll(columns, objective -> scaled(objectives, objective, front.scales()[objective]));
        points = new int[size];
        Arrays.setAll(points, slot -> slot);
        gaps = new float[size];
        substitutes = new int[size];
        scratch = new float[size];
        bestOnAnObjective = new boolean[size];
        for (float[] column : columns) {
            bestOnAnObjective[smallest(column)] = true;
        }
        workers.forEach((size + POINTS_PER_TASK - 1) / POINTS_PER_TASK, task -> {
            float[] distances = new float[size];
            for (int slot = task * POINTS_PER_TASK; slot < Math.min(size, (task + 1) * POINTS_PER_TASK); slot++) {
                measure(slot, distances);
            }
        });
    }

    /** Removes the point that is missed least, and returns its index in the original set. */
    int removeSmallest() {
        int slot = smallest(gaps);
        // Gaps only grow as points go, so one whose substitute has gone needs measuring only when its turn comes.
        while (substitutes[slot] < 0) {
            measure(slot, scratch);
            slot = smallest(gaps);
        }
        int point = points[slot];
        int last = --size;
        for (float[] column : columns) {
            column[slot] = column[last];
        }
        points[slot] = points[last];
        gaps[slot] = gaps[last];
        substitutes[slot] = substitutes[last];
        for (int other = 0; other < size; other++) {
            if (substitutes[other] == slot) {
                substitutes[other] = -1;
            } else if (substitutes[other] == last) {
                substitutes[other] = slot;
            }
        }
        return point;
    }

    private void measure(int slot, float[] distances) {
        Arrays.fill(distances, 0, size, 0);
        for (float[] column : columns) {
            addSquaredExcess(column, column[slot], distances, size);
        }
        distances[slot] = Float.POSITIVE_INFINITY;
        int substitute = smallest(distances);
        substitutes[slot] = substitute;
        if (bestOnAnObjective[points[slot]]) {
            gaps[slot] = Float.POSITIVE_INFINITY;
        } else {
            gaps[slot] = distances[substitute] > 0
                    ? distances[substitute] * squaredWeights[points[slot]]
                    : -timesDominated(distances);
        }
    }

    private static void addSquaredExcess(float[] column, float own, float[] sums, int count) {
        for (int other = 0; other < count; other++) {
            float difference = column[other] - own;
            float twiceExcess = difference + Math.abs(difference);
            sums[other] += twiceExcess * twiceExcess;
        }
    }

    /** A dominated point leaves no gap; of those, the one that the most others dominate goes first. */
    private int timesDominated(float[] distances) {
        int dominating = 0;
        for (int other = 0; other < size; other++) {
            dominating += distances[other] == 0 ? 1 : 0;
        }
        return dominating;
    }

    private int smallest(float[] values) {
        int best = 0;
        float least = values[0];
        for (int slot = 1; slot < size; slot++) {
            if (values[slot] < least) {
                least = values[slot];
                best = slot;
            }
        }
        return best;
    }

    private static float[] squaredWeights(double[][] objectives, double[] focus) {
        double[] sums = new double[objectives.length];
        for (int point = 0; point < sums.length; point++) {
            for (int objective = 0; objective < focus.length; objective++) {
                sums[point] += focus[objective] * objectives[point][objective];
            }
        }
        double least = Arrays.stream(sums).min().orElseThrow();
        float[] weights = new float[sums.length];
        for (int point = 0; point < sums.length; point++) {
            weights[point] = (float) Math.exp(2 * Math.max(LEAST_LOG_WEIGHT, least - sums[point]));
        }
        return weights;
    }

    private static float[] scaled(double[][] objectives, int objective, double scale) {
        float[] column = new float[objectives.length];
        for (int point = 0; point < column.length; point++) {
            // Counted from the first point, so that a large common part costs no digits.
            column[point] = (float) ((objectives[point][objective] - objectives[0][objective]) / scale);
        }
        return column;
    }
}
