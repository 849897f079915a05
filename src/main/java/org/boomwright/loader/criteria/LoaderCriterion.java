package org.boomwright.loader.criteria;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.boomwright.input.Require;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;

/** K1…K6, on which every loader study is ranked. Each stands for a {@link Measure}. */
public enum LoaderCriterion {
    LEVELLING,
    DIGGING_FORCE,
    FRICTION,
    CYCLE_TIME,
    MASS,
    RIDE;

    public static MeasureValues measured(Map<LoaderCriterion, ? extends Number> values) {
        Map<Measure, Double> measured = new EnumMap<>(Measure.class);
        values.forEach((criterion, value) ->
                measured.put(criterion.measure(), Require.finite(criterion.symbol(), value.doubleValue())));
        return new MeasureValues(measured);
    }

    /** Those of the values that belong to these criteria. */
    public static <T> Map<LoaderCriterion, T> among(MeasureValues values, DoubleFunction<T> as) {
        Map<LoaderCriterion, T> own = new EnumMap<>(LoaderCriterion.class);
        for (LoaderCriterion criterion : values()) {
            values.find(criterion.measure()).ifPresent(value -> own.put(criterion, as.apply(value)));
        }
        return Collections.unmodifiableMap(own);
    }

    public Measure measure() {
        return Measure.valueOf(name());
    }

    /** K1…K6, which is also the column in files. */
    public String symbol() {
        return measure().key();
    }

    public String plainName() {
        return measure().plainName();
    }

    public String unit() {
        return measure().unit();
    }

    public int decimals() {
        return measure().decimals();
    }

    public String explanation() {
        return measure().explanation();
    }

    public boolean maximised() {
        return measure().maximised();
    }
}
