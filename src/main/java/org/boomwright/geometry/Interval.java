package org.boomwright.geometry;

/** A closed interval, which may be a single value. */
public record Interval(double min, double max) {
    public Interval {
        if (!(min <= max)) {
            throw new IllegalArgumentException("An interval cannot run from " + min + " to " + max);
        }
    }

    public double width() {
        return max - min;
    }

    /** The value at a share of the way from {@code min} (0) to {@code max} (1). */
    public double at(double share) {
        return min + share * width();
    }

    public boolean contains(double value) {
        return min <= value && value <= max;
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
