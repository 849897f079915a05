package org.boomwright.ui.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction, and the pieces that all kinds of chart share. */
final class Options extends LinkedHashMap<String, Object> {
    // The browser swaps these for the colours of the current theme.
    static final String TEXT = "$text";
    static final String SECONDARY = "$secondary";
    static final String RULE = "$rule";
    static final String FAINT = "$faint";
    static final String SURFACE = "$surface";

    private static final double LARGEST_SHORTENED = 1e5;
    private static final int LONGEST_LABEL = 26;

    static Options of(String key, Object value) {
        return new Options().and(key, value);
    }

    Options and(String key, @Nullable Object value) {
        if (value != null) {
            put(key, value);
        }
        return this;
    }

    /** Cuts labels short only if one is long, as ECharts keeps the whole width free for them. */
    Options fitting(List<String> labels) {
        boolean anyLong = labels.stream().anyMatch(label -> label.length() > LONGEST_LABEL);
        return anyLong ? and("width", 6 * LONGEST_LABEL).and("overflow", "truncate") : this;
    }

    /** Gives text an edge in the background's colour, so that it can be read over lines. */
    Options outlined() {
        return and("textBorderColor", SURFACE).and("textBorderWidth", 3);
    }

    /** Single precision halves the traffic and is finer than any screen, except for values such as timestamps. */
    static @Nullable Number number(double value) {
        if (!Double.isFinite(value)) {
            return null;
        }
        if (Math.abs(value) < LARGEST_SHORTENED) {
            return (float) value;
        }
        return value;
    }

    static String withUnit(double value, Axis axis) {
        return Numbers.withUnit(Numbers.significant(value, 4), axis.unit());
    }

    static Options quantity(Axis axis) {
        return of("name", axis.name())
                .and("unit", axis.unit())
                .and("log", axis.log())
                .and("categories", axis.categories());
    }

    static Options valueAxis(Axis axis) {
        return of("type", axis.log() ? "log" : "value")
                .and("name", axis.label())
                .and("nameLocation", "middle")
                .and("nameGap", 26)
                .and("nameTextStyle", Map.of("color", SECONDARY))
                .and("min", axis.min())
                .and("max", axis.max())
                .and("axisLabel", labels())
                .and("axisLine", of("show", true).and("onZero", false).and("lineStyle", Map.of("color", RULE)))
                .and("axisTick", Map.of("show", false))
                .and("splitLine", Map.of("lineStyle", Map.of("color", FAINT)));
    }

    static Options labels() {
        return of("color", SECONDARY).and("hideOverlap", true).and("formatter", "$number");
    }

    /** Margins that grow to hold the labels and names of the axes. */
    static Options grid() {
        return of("left", 12)
                .and("right", 16)
                .and("top", 12)
                .and("bottom", 8)
                .and("outerBounds", Map.of("left", 4, "right", 4, "top", 2, "bottom", 2));
    }

    static Options legendEntry(String name, String colour, String shape) {
        return of("name", name).and("colour", colour).and("shape", shape);
    }
}
