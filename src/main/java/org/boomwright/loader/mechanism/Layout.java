package org.boomwright.loader.mechanism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects the entry of a {@link LinkageType} as it is written down. Bars and levers alternate, from frame to bucket. */
final class Layout {
    record BarEntry(String plainName, Optional<String> length, String rear, String front) {}

    record LeverEntry(String plainName, String pivot, Lever.Side driven, Lever.Side driving) {}

    record Range(double min, double max, double sample) {}

    final List<BarEntry> bars = new ArrayList<>();
    final List<LeverEntry> levers = new ArrayList<>();
    final Map<String, Range> ranges = new LinkedHashMap<>();

    Layout cylinder(String rear, String front) {
        bars.add(new BarEntry("Bucket cylinder", Optional.empty(), rear, front));
        return this;
    }

    Layout link(String plainName, String length, String rear, String front) {
        bars.add(new BarEntry(plainName, Optional.of(length), rear, front));
        return this;
    }

    /** The sides are those of the pin of the bar before it, and of the bar after it. */
    Layout lever(String plainName, String pivot, Lever.Side driven, Lever.Side driving) {
        levers.add(new LeverEntry(plainName, pivot, driven, driving));
        return this;
    }

    Layout range(String dimension, double min, double max, double sample) {
        ranges.put(dimension, new Range(min, max, sample));
        return this;
    }
}
