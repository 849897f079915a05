package org.boomwright.loader.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** A number for each of some measures, such as a design's scores or a search's caps. Immutable. */
public final class MeasureValues {
    private static final Measure[] ALL = Measure.values();

    public static final MeasureValues NONE = new MeasureValues(new double[0]);

    /** By ordinal, and NaN for absent. A search makes one for each design, so it is as short as can be. */
    private final double[] values;

    private MeasureValues(double[] values) {
        this.values = values;
    }

    /** Leaves out a measure whose value is NaN. */
    public static MeasureValues of(List<Measure> measures, ToDoubleFunction<Measure> value) {
        int length = 0;
        for (Measure measure : measures) {
            length = Math.max(length, measure.ordinal() + 1);
        }
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        for (Measure measure : measures) {
            values[measure.ordinal()] = value.applyAsDouble(measure);
        }
        return new MeasureValues(values);
    }

    /** In their order. */
    public List<Measure> measures() {
        return Arrays.stream(ALL, 0, values.length).filter(this::has).toList();
    }

    public boolean isEmpty() {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    public boolean has(Measure measure) {
        return !Double.isNaN(get(measure));
    }

    /** NaN if absent. */
    public double get(Measure measure) {
        return measure.ordinal() < values.length ? values[measure.ordinal()] : Double.NaN;
    }

    public OptionalDouble find(Measure measure) {
        return has(measure) ? OptionalDouble.of(get(measure)) : OptionalDouble.empty();
    }

    public MeasureValues with(Measure measure, double value) {
        return merged(of(List.of(measure), unused -> value), (unused, old, changed) -> changed);
    }

    public MeasureValues only(List<Measure> measures) {
        return of(measures, this::get);
    }

    /** The better value of each measure. */
    public MeasureValues best(MeasureValues other) {
        return merged(
                other,
                (measure, first, second) -> measure.maximised() ? Math.max(first, second) : Math.min(first, second));
    }

    public MeasureValues plus(MeasureValues other) {
        return merged(other, (measure, first, second) -> first + second);
    }

    public void forEach(ObjDoubleConsumer<Measure> action) {
        measures().forEach(measure -> action.accept(measure, get(measure)));
    }

    private interface Merger {
        double of(Measure measure, double first, double second);
    }

    private MeasureValues merged(MeasureValues other, Merger both) {
        double[] merged = new double[Math.max(values.length, other.values.length)];
        for (int index = 0; index < merged.length; index++) {
            double own = get(ALL[index]);
            double others = other.get(ALL[index]);
            merged[index] = Double.isNaN(own) ? others : Double.isNaN(others) ? own : both.of(ALL[index], own, others);
        }
        return new MeasureValues(merged);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MeasureValues those && byKey().equals(those.byKey());
    }

    @Override
    public int hashCode() {
        return byKey().hashCode();
    }

    @Override
    public String toString() {
        return byKey().toString();
    }

    /** In their order. */
    public Map<String, Double> byKey() {
        Map<String, Double> byKey = new LinkedHashMap<>();
        forEach((measure, value) -> byKey.put(measure.key(), value));
        return byKey;
    }
}
