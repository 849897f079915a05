package org.boomwright.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named quantity along one direction of a plot.
 *
 * @param unit empty for a pure number
 * @param min null to follow the data; likewise {@code max}
 * @param categories when not empty, the names of the positions 0, 1, 2 and so on
 */
public record Axis(
        String name,
        String unit,
        boolean log,
        @Nullable Double min,
        @Nullable Double max,
        List<String> categories) {
    public Axis {
        categories = List.copyOf(categories);
    }

    public static Axis of(String name, String unit) {
        return new Axis(name, unit, false, null, null, List.of());
    }

    public static Axis categories(String name, List<String> categories) {
        return new Axis(name, "", false, -0.5, categories.size() - 0.5, categories);
    }

    /** Values that are not positive become gaps. */
    public Axis logarithmic() {
        return new Axis(name, unit, true, min, max, categories);
    }

    public Axis from(double lowest) {
        return new Axis(name, unit, log, lowest, max, categories);
    }

    public Axis range(double lowest, double highest) {
        return new Axis(name, unit, log, lowest, highest, categories);
    }

    /** The name with its unit, such as "Force (kN)". */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
