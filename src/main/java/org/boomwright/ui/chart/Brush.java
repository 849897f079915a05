package org.boomwright.ui.chart;

import java.util.List;
import java.util.stream.IntStream;

/** A range marked on one axis of a parallel plot. */
record Brush(int axis, double from, double to) {
    static List<Brush> of(double[] triples, int axisCount) {
        return IntStream.range(0, triples.length / 3)
                .mapToObj(i -> new Brush((int) triples[3 * i], triples[3 * i + 1], triples[3 * i + 2]))
                .filter(brush -> brush.axis >= 0 && brush.axis < axisCount && brush.from <= brush.to)
                .toList();
    }

    /** On each axis that has brushes, the value must lie in one of them. */
    static boolean allPass(List<Brush> brushes, List<Double> values) {
        return brushes.stream()
                .allMatch(brush -> brushes.stream().anyMatch(other -> other.axis == brush.axis && other.holds(values)));
    }

    private boolean holds(List<Double> values) {
        return values.get(axis) >= from && values.get(axis) <= to;
    }
}
