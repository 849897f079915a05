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

    private final Map<StudyValue, Double> given = new EnumMap<>(StudyValue.class);

    /** By ordinal, as a search asks millions of times. */
    private final double[] inForce = new double[StudyValue.values().length];

    public StudyValues(Map<StudyValue, Double> values) {
        given.putAll(values);
        Arrays.fill(inForce, Double.NaN);
        given.forEach((value, number) -> inForce[value.ordinal()] = number);
        Size size = size();
        for (StudyValue value : StudyValue.values()) {
            if (!has(value) && value.exampleDefault().isPresent()) {
                double scaled =
                        value.exampleDefault().getAsDouble() * value.scaling().factor(Size.EXAMPLE, size);
                inForce[value.ordinal()] = value.isPackaging() ? AssumedPackaging.size(value, scaled, this) : scaled;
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

    /** As {@link #get}, but empty where there is no default either. */
    public OptionalDouble inForce(StudyValue value) {
        return Double.isNaN(raw(value)) ? OptionalDouble.empty() : OptionalDouble.of(raw(value));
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

    /** A study with packaging gives every size of a part, and any other gives none. */
    public StudyValues packaged(boolean packaged) {
        return edited(all -> Arrays.stream(StudyValue.values())
                .filter(StudyValue::isPackaging)
                .forEach(size -> all.compute(size, (unused, old) -> packaged ? get(size) : null)));
    }

    public StudyValues edited(Consumer<Map<StudyValue, Double>> change) {
        Map<StudyValue, Double> copy = new EnumMap<>(StudyValue.class);
        copy.putAll(given);
        change.accept(copy);
        return new StudyValues(copy);
    }

    /** The operating mass but for the cylinders, which only a variant has. */
    double massWithoutCylinders() {
        return 2 * raw(WHEEL_MASS)
                + List.of(REAR_FRAME_MASS, FRONT_FRAME_MASS, BOOM_MASS, BUCKET_MASS, ROCKER_MASS, LINK_MASS).stream()
                        .mapToDouble(this::raw)
                        .sum();
    }

    /** Of the bucket hinge, with the boom at the top. */
    double hingeHeight() {
        return raw(DUMP_HEIGHT) + raw(BUCKET_LENGTH) * Math.sin(raw(FLOOR_ANGLE) - raw(DUMP_ANGLE));
    }

    Size size() {
        return new Size(
                massWithoutCylinders(),
                raw(BOOM_LENGTH),
                raw(BUCKET_LENGTH),
                raw(FRONT_AXLE_X) - raw(REAR_AXLE_X),
                hingeHeight(),
                raw(WHEEL_RADIUS),
                raw(LIFT_TIME),
                raw(WORKING_PRESSURE),
                raw(BREAKOUT_FORCE));
    }

    /** NaN where there is neither a value nor a default. */
    double raw(StudyValue value) {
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
