package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Means in which each value counts by its say. */
final class Means {
    private Means() {}

    static double[] equalSays(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** Through logarithms, because the product of a large panel's weights underflows. One zero makes the mean zero. */
    static double geometric(DoubleStream values, double[] says) {
        return Math.exp(arithmetic(values.map(Math::log), says));
    }

    static double arithmetic(DoubleStream values, double[] says) {
        double[] all = values.toArray();
        double sum = 0;
        for (int k = 0; k < all.length; k++) {
            sum += says[k] * all[k];
        }
        return sum / Arrays.stream(says).sum();
    }
}
