package org.boomwright.loader.measures;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** A number for each of some measures, in their order, such as a design's scores or a search's caps. */
public record MeasureValues(Map<Measure, Double> numbers) {
    public static final MeasureValues NONE = new MeasureValues(Map.of());

    /** Leaves out a measure whose value is NaN. */
    public MeasureValues {
        Map<Measure, Double> known = new EnumMap<>(Measure.class);
        known.putAll(numbers);
        known.values().removeIf(number -> number.isNaN());
        numbers = Collections.unmodifiableMap(known);
    }

    public static MeasureValues of(List<Measure> measures, ToDoubleFunction<Measure> value) {
        Map<Measure, Double> numbers = new EnumMap<>(Measure.class);
        measures.forEach(measure -> numbers.put(measure, value.applyAsDouble(measure)));
        return new MeasureValues(numbers);
    }

    public List<Measure> measures() {
        return List.copyOf(numbers.keySet());
    }

    public boolean isEmpty() {
        return numbers.isEmpty();
    }

    public boolean has(Measure measure) {
        return numbers.containsKey(measure);
    }

    /** NaN if absent. */
    public double get(Measure measure) {
        return numbers.getOrDefault(measure, Double.NaN);
    }

    public OptionalDouble find(Measure measure) {
        return has(measure) ? OptionalDouble.of(get(measure)) : OptionalDouble.empty();
    }

    public MeasureValues with(Measure measure, double value) {
        return merged(of(List.of(measure), unused -> value), unused -> (old, changed) -> changed);
    }

    public MeasureValues only(List<Measure> measures) {
        return of(measures, this::get);
    }

    /** The better value of each measure. */
    public MeasureValues best(MeasureValues other) {
        return merged(other, measure -> measure.maximised() ? Math::max : Math::min);
    }

    public MeasureValues plus(MeasureValues other) {
        return merged(other, unused -> Double::sum);
    }

    public void forEach(ObjDoubleConsumer<Measure> action) {
        numbers.forEach(action::accept);
    }

    public Map<String, Double> byKey() {
        Map<String, Double> byKey = new LinkedHashMap<>();
        numbers.forEach((measure, value) -> byKey.put(measure.key(), value));
        return byKey;
    }

    private MeasureValues merged(MeasureValues other, Function<Measure, BinaryOperator<Double>> whereBoth) {
        Map<Measure, Double> merged = new HashMap<>(numbers);
        other.numbers.forEach((measure, value) -> merged.merge(measure, value, whereBoth.apply(measure)));
        return new MeasureValues(merged);
    }
}
