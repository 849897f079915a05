package org.boomwright.decision.ranking;

import java.util.Arrays;
import org.boomwright.decision.Weights;

/**
 * Scores every variant under one set of weights after another. The loops run down one criterion at a time and reuse
 * their arrays, because the sensitivity analyses call them thousands of times. Not for use by several threads.
 */
abstract class Scorer {
    /** Scores that differ by no more than this are tied. */
    static final double TIE = 1e-9;

    final double[] merits;

    private Scorer(double[][] ratings) {
        merits = new double[ratings[0].length];
    }

    /** The ratings are indexed by criterion, then variant. */
    static Scorer of(RankingSettings settings, double[][] ratings) {
        return switch (settings.method()) {
            case SUM -> new WeightedSum(ratings);
            case TOPSIS -> new Topsis(ratings);
            case VIKOR -> new Vikor(ratings, settings.vikorBalance());
        };
    }

    /** One figure per variant, the higher the better. The next call overwrites the array. */
    abstract double[] merits(Weights weights);

    static double highest(double[] values) {
        double highest = values[0];
        for (double value : values) {
            if (value > highest) {
                highest = value;
            }
        }
        return highest;
    }

    static double lowest(double[] values) {
        double lowest = values[0];
        for (double value : values) {
            if (value < lowest) {
                lowest = value;
            }
        }
        return lowest;
    }

    private static void addScaled(double[] sums, double factor, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }

    private static final class WeightedSum extends Scorer {
        private final double[][] ratings;

        WeightedSum(double[][] ratings) {
            super(ratings);
            this.ratings = ratings;
        }

        @Override
        double[] merits(Weights weights) {
            Arrays.fill(merits, 0);
            for (int j = 0; j < ratings.length; j++) {
                addScaled(merits, weights.get(j), ratings[j]);
            }
            return merits;
        }
    }

    /** Hwang and Yoon (1981). */
    private static final class Topsis extends Scorer {
        private final double[][] squaredFromBest;
        private final double[][] squaredFromWorst;
        private final double[] toIdeal;
        private final double[] toAntiIdeal;

        Topsis(double[][] ratings) {
            super(ratings);
            squaredFromBest = Arrays.stream(ratings)
                    .map(column -> squaredFrom(highest(column), column))
                    .toArray(double[][]::new);
            squaredFromWorst = Arrays.stream(ratings)
                    .map(column -> squaredFrom(lowest(column), column))
                    .toArray(double[][]::new);
            toIdeal = new double[merits.length];
            toAntiIdeal = new double[merits.length];
        }

        private static double[] squaredFrom(double origin, double[] column) {
            return Arrays.stream(column)
                    .map(rating -> (rating - origin) * (rating - origin))
                    .toArray();
        }

        @Override
        double[] merits(Weights weights) {
            Arrays.fill(toIdeal, 0);
            Arrays.fill(toAntiIdeal, 0);
            for (int j = 0; j < squaredFromBest.length; j++) {
                double squaredWeight = weights.get(j) * weights.get(j);
                addScaled(toIdeal, squaredWeight, squaredFromBest[j]);
                addScaled(toAntiIdeal, squaredWeight, squaredFromWorst[j]);
            }
            for (int i = 0; i < merits.length; i++) {
                double away = Math.sqrt(toAntiIdeal[i]);
                double both = Math.sqrt(toIdeal[i]) + away;
                merits[i] = both == 0 ? 1 : away / both;
            }
            return merits;
        }
    }

    /** Opricovic and Tzeng (2004). The merit is −Q. */
    static final class Vikor extends Scorer {
        /** A narrower range of S or R is rounding noise, which must not be stretched to 0…1. */
        private static final double CONSTANT = 1e-12;

        /** S of the latest call. */
        final double[] totalShortfall;

        /** R of the latest call. */
        final double[] worstShortfall;

        private final double[][] shortfalls;
        private final double balance;

        Vikor(double[][] ratings, double balance) {
            super(ratings);
            this.balance = balance;
            shortfalls = Arrays.stream(ratings)
                    .map(column ->
                            Arrays.stream(column).map(rating -> 1 - rating).toArray())
                    .toArray(double[][]::new);
            totalShortfall = new double[merits.length];
            worstShortfall = new double[merits.length];
        }

        @Override
        double[] merits(Weights weights) {
            Arrays.fill(totalShortfall, 0);
            Arrays.fill(worstShortfall, 0);
            for (int j = 0; j < shortfalls.length; j++) {
                double weight = weights.get(j);
                double[] column = shortfalls[j];
                addScaled(totalShortfall, weight, column);
                for (int i = 0; i < column.length; i++) {
                    worstShortfall[i] = Math.max(worstShortfall[i], weight * column[i]);
                }
            }
            Arrays.fill(merits, 0);
            subtractStretched(balance, totalShortfall);
            subtractStretched(1 - balance, worstShortfall);
            return merits;
        }

        private void subtractStretched(double share, double[] values) {
            double lowest = lowest(values);
            double range = highest(values) - lowest;
            double factor = range > CONSTANT ? share / range : 0;
            for (int i = 0; i < merits.length; i++) {
                merits[i] -= factor * (values[i] - lowest);
            }
        }
    }
}
