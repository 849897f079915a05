package org.boomwright.ui.decision;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.decision.Weights;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** What-if weights in a page's address, so that they survive a reload. */
final class WeightsParameter {
    private static final int DIGITS = 6;

    private WeightsParameter() {}

    static String write(Weights weights) {
        return Arrays.stream(weights.toArray())
                .mapToObj(weight -> Numbers.significant(weight, DIGITS))
                .collect(Collectors.joining(","));
    }

    /** Empty for a garbled address, which then shows the stored weights. */
    static Optional<Weights> read(String text, int criteria) {
        try {
            double[] values = Arrays.stream(text.split(","))
                    .mapToDouble(part -> Numbers.parse("weights", part))
                    .toArray();
            return values.length == criteria ? Optional.of(Weights.of(values)) : Optional.empty();
        } catch (InputException garbled) {
            return Optional.empty();
        }
    }
}
