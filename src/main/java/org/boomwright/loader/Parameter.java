package org.boomwright.loader;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;

/** The 14 lengths and angles of a Z-bar, in the order of a variants table. Each stands for a {@link Dimension}. */
public enum Parameter {
    BOOM_MOUNT_RADIUS,
    BOOM_MOUNT_ANGLE,
    BOOM_EYE_X,
    BOOM_EYE_Y,
    BUCKET_MOUNT_RADIUS,
    BUCKET_MOUNT_ANGLE,
    ROCKER_PIVOT_X,
    ROCKER_PIVOT_Y,
    BUCKET_ARM,
    BUCKET_ARM_ANGLE,
    ROCKER_CYLINDER_ARM,
    ROCKER_LINK_ARM,
    ROCKER_BEND,
    LINK_LENGTH;

    private static final Map<String, Parameter> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toMap(Parameter::key, parameter -> parameter));

    /** Empty for a key that only other linkage types have. */
    public static Optional<Parameter> of(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    public Dimension dimension() {
        return LinkageType.Z_BAR.dimensions().get(ordinal());
    }

    /** The column of a variants table, and the key in a study's search box. */
    public String key() {
        return dimension().key();
    }

    public String symbol() {
        return dimension().symbol();
    }

    public String plainName() {
        return dimension().plainName();
    }

    /** The pin that this parameter places. */
    public Pin pin() {
        return Pin.valueOf(dimension().pin());
    }

    public boolean isAngle() {
        return dimension().isAngle();
    }

    /** The unit in files and on pages. */
    public String unit() {
        return dimension().unit();
    }

    /** From SI to {@link #unit()}. */
    public double toUnit(double si) {
        return dimension().toUnit(si);
    }

    /** From {@link #unit()} to SI. */
    public double fromUnit(double value) {
        return dimension().fromUnit(value);
    }

    /** Like {@link #fromUnit}, but refuses what no linkage can have, such as a negative length. */
    public double checked(String place, double value) {
        return dimension().checked(place, value);
    }
}
