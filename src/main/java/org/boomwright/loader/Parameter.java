package org.boomwright.loader;

import org.boomwright.input.Require;

/** The 14 lengths and angles that make a linkage, in the order of a variants table. */
public enum Parameter {
    BOOM_MOUNT_RADIUS("b3_mm", "b3", "Boom cylinder mount, distance", Kind.LENGTH, Pin.O23),
    BOOM_MOUNT_ANGLE("beta3_deg", "β3", "Boom cylinder mount, direction", Kind.ANGLE, Pin.O23),
    BOOM_EYE_X("a3x_mm", "a3x", "Boom cylinder eye, along the boom", Kind.OFFSET, Pin.O33),
    BOOM_EYE_Y("a3y_mm", "a3y", "Boom cylinder eye, above the boom", Kind.OFFSET, Pin.O33),
    BUCKET_MOUNT_RADIUS("b4_mm", "b4", "Bucket cylinder mount, distance", Kind.LENGTH, Pin.O24),
    BUCKET_MOUNT_ANGLE("beta4_deg", "β4", "Bucket cylinder mount, direction", Kind.ANGLE, Pin.O24),
    ROCKER_PIVOT_X("x35_mm", "x35", "Rocker pivot, along the boom", Kind.OFFSET, Pin.O5),
    ROCKER_PIVOT_Y("y35_mm", "y35", "Rocker pivot, above the boom", Kind.OFFSET, Pin.O5),
    BUCKET_ARM("a4_mm", "a4", "Bucket arm, length", Kind.LENGTH, Pin.O46),
    BUCKET_ARM_ANGLE("alpha4_deg", "α4", "Bucket arm, angle to the floor", Kind.ANGLE, Pin.O46),
    ROCKER_CYLINDER_ARM("a54_mm", "a54", "Rocker arm to the cylinder", Kind.LENGTH, Pin.O54),
    ROCKER_LINK_ARM("a56_mm", "a56", "Rocker arm to the link", Kind.LENGTH, Pin.O56),
    ROCKER_BEND("alpha5_deg", "α5", "Rocker bend", Kind.ANGLE, Pin.O54),
    LINK_LENGTH("a6_mm", "a6", "Link length", Kind.LENGTH, Pin.O56);

    private static final double LONGEST_MM = 100_000;
    private static final double SHORTEST_MM = 0.001;
    private static final double LARGEST_DEGREES = 720;

    private enum Kind {
        LENGTH,
        OFFSET,
        ANGLE
    }

    private final String key;
    private final String symbol;
    private final String plainName;
    private final Kind kind;
    private final Pin pin;

    Parameter(String key, String symbol, String plainName, Kind kind, Pin pin) {
        this.key = key;
        this.symbol = symbol;
        this.plainName = plainName;
        this.kind = kind;
        this.pin = pin;
    }

    /** The column of a variants table, and the key in a study's search box. */
    public String key() {
        return key;
    }

    public String symbol() {
        return symbol;
    }

    public String plainName() {
        return plainName;
    }

    /** The pin that this parameter places. */
    public Pin pin() {
        return pin;
    }

    public boolean isAngle() {
        return kind == Kind.ANGLE;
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
