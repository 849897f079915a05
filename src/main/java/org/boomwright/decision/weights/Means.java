package org.boomwright.decision.weights;

import java.util.stream.DoubleStream;

final class Means {
    private Means() {}

    /** Through logarithms, because the product of a large panel's weights underflows. One zero makes the mean zero. */
    static double geometric(DoubleStream values) {
        double[] all = values.toArray();
        double logSum = 0;
        for (double value : all) {
            logSum += Math.log(value);
        }
        return Math.exp(logSum / all.length);
    }
}
