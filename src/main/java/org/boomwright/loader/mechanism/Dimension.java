package org.boomwright.loader.mechanism;

import org.boomwright.input.Require;

/**
 * One length or angle of a linkage type. Types share a dimension where they share its key.
 *
 * @param key the column of a variants table, and the key in a search box
 * @param pin the symbol of the pin that it places
 */
public record Dimension(String key, String symbol, String plainName, Kind kind, String pin) {
    private static final double LONGEST_MM = 100_000;
    private static final double SHORTEST_MM = 0.001;
    private static final double LARGEST_DEGREES = 720;

    /** An offset is a length with a sign. */
    public enum Kind {
        LENGTH,
        OFFSET,
        ANGLE
    }

    static Dimension of(String name, String plainName, Kind kind, Joint pin) {
        return new Dimension(
                name + (kind == Kind.ANGLE ? "_deg" : "_mm"),
                name.replace("alpha", "α").replace("beta", "β"),
                plainName,
                kind,
                pin.symbol());
    }

    public boolean isAngle() {
        return kind == Kind.ANGLE;
    }

    /** Whether it places the boom cylinder, which works apart from the bucket's linkage. */
    public boolean ofBoomDrive() {
        return pin.equals(Joint.BOOM_MOUNT.symbol()) || pin.equals(Joint.BOOM_EYE.symbol());
    }

    /** The unit in files and on pages. */
    public String unit() {
        return isAngle() ? "°" : "mm";
    }

    /** From SI to {@link #unit()}. */
    public double toUnit(double si) {
        return isAngle() ? Math.toDegrees(si) : si * 1e3;
    }

    /** From {@link #unit()} to SI. */
    public double fromUnit(double value) {
        return isAngle() ? Math.toRadians(value) : value / 1e3;
    }

    /** Like {@link #fromUnit}, but refuses what no linkage can have, such as a negative length. */
    public double checked(String place, double value) {
        return fromUnit(
                switch (kind) {
                    case LENGTH -> Require.between(place, Require.positive(place, value), SHORTEST_MM, LONGEST_MM);
                    case OFFSET -> Require.between(place, value, -LONGEST_MM, LONGEST_MM);
                    case ANGLE -> Require.between(place, value, -LARGEST_DEGREES, LARGEST_DEGREES);
                });
    }
}
