package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The values that a study gives, in SI units, with the defaults of the others. A switch is 1 when it is on. */
public final class StudyValues {
    public static final StudyValues NONE = new StudyValues(Map.of());

    // The 15 t example, for which the table states its defaults. Its mass is without the cylinders.
    static final double EXAMPLE_BOOM = 2.707;
    private static final double EXAMPLE_MASS = 14_465;
    private static final double EXAMPLE_BUCKET = 1.285;
    private static final double EXAMPLE_WHEELBASE = 3.03;
    private static final double EXAMPLE_LIFT_TIME = 6;

    private final Map<StudyValue, Double> given = new EnumMap<>(StudyValue.class);

    /** By ordinal, as a search asks millions of times. NaN where there is neither a value nor a default. */
    private final double[] inForce = new double[StudyValue.values().length];

    public StudyValues(Map<StudyValue, Double> values) {
        given.putAll(values);
        Arrays.fill(inForce, Double.NaN);
        given.forEach((value, number) -> inForce[value.ordinal()] = number);
        Scaling.Proportions size = proportions();
        for (StudyValue value : StudyValue.values()) {
            if (!has(value) && value.exampleDefault().isPresent()) {
                inForce[value.ordinal()] =
                        value.exampleDefault().getAsDouble() * value.scaling().factor(size);
            }
        }
    }

    public boolean has(StudyValue value) {
        return given.containsKey(value);
    }

    /** The given value, or else its default. */
    public double get(StudyValue value) {
        double number = inForce[value.ordinal()];
        if (Double.isNaN(number)) {
            throw new IllegalStateException("The study gives no " + value.path() + ", which has no default");
        }
        return number;
    }

    /** Empty unless the study gives the value itself. */
    public OptionalDouble find(StudyValue value) {
        return has(value) ? OptionalDouble.of(inForce[value.ordinal()]) : OptionalDouble.empty();
    }

    public boolean isOn(StudyValue value) {
        return inForce[value.ordinal()] > 0;
    }

    /** In the table's order. */
    public Map<StudyValue, Double> given() {
        return Collections.unmodifiableMap(given);
    }

    public StudyValues edited(Consumer<Map<StudyValue, Double>> change) {
        Map<StudyValue, Double> copy = new EnumMap<>(StudyValue.class);
        copy.putAll(given);
        change.accept(copy);
        return new StudyValues(copy);
    }

    /** The operating mass but for the cylinders, which only a variant has. */
    public double massWithoutCylinders() {
        return 2 * raw(WHEEL_MASS)
                + List.of(REAR_FRAME_MASS, FRONT_FRAME_MASS, BOOM_MASS, BUCKET_MASS, ROCKER_MASS, LINK_MASS).stream()
                        .mapToDouble(this::raw)
                        .sum();
    }

    /** How this machine compares with the 15 t example. */
    public Scaling.Proportions proportions() {
        return new Scaling.Proportions(
                massWithoutCylinders() / EXAMPLE_MASS,
                raw(BOOM_LENGTH) / EXAMPLE_BOOM,
                raw(BUCKET_LENGTH) / EXAMPLE_BUCKET,
                (raw(FRONT_AXLE_X) - raw(REAR_AXLE_X)) / EXAMPLE_WHEELBASE,
                raw(LIFT_TIME) / EXAMPLE_LIFT_TIME);
    }

    private double raw(StudyValue value) {
        return inForce[value.ordinal()];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StudyValues values && given.equals(values.given);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(inForce);
    }

    @Override
    public String toString() {
        return given.toString();
    }
}
