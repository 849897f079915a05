package org.boomwright.loader.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Vec2;

/** A linkage type with a value, in SI units, for each of its dimensions. */
public final class Geometry {
    private final LinkageType type;
    private final double[] values;

    /** The two dimensions that place a pin by its distance from a pivot, and its direction. */
    public record Polar(String radius, String direction) {
        /** O23, from O3. */
        public static final Polar BOOM_MOUNT = new Polar("b3_mm", "beta3_deg");

        /** The first bar's pin on the frame, from O3. */
        public static final Polar FRAME_PIN = new Polar("b4_mm", "beta4_deg");

        /** The last bar's pin on the bucket, from O4 and the floor. */
        public static final Polar BUCKET_PIN = new Polar("a4_mm", "alpha4_deg");
    }

    /** The keys of O33 in boom coordinates. */
    public static final String BOOM_EYE_X = "a3x_mm";

    public static final String BOOM_EYE_Y = "a3y_mm";

    private Geometry(LinkageType type, double[] values) {
        this.type = type;
        this.values = values;
    }

    /** Asks for each dimension once, in the type's order. */
    public static Geometry of(LinkageType type, ToDoubleFunction<Dimension> value) {
        List<Dimension> dimensions = type.dimensions();
        double[] values = new double[dimensions.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = value.applyAsDouble(dimensions.get(index));
        }
        return new Geometry(type, values);
    }

    /** In the order of the type's dimensions. */
    public static Geometry of(LinkageType type, double... values) {
        if (values.length != type.dimensions().size()) {
            throw new IllegalArgumentException(
                    "A " + type.key() + " linkage needs " + type.dimensions().size() + " values");
        }
        return new Geometry(type, values.clone());
    }

    public LinkageType type() {
        return type;
    }

    public double get(Dimension dimension) {
        return get(dimension.key());
    }

    public double get(String key) {
        return values[indexOf(key)];
    }

    public Vec2 get(Polar pin) {
        return Vec2.polar(get(pin.radius), get(pin.direction));
    }

    /** O33 in boom coordinates. */
    public Vec2 boomEye() {
        return new Vec2(get(BOOM_EYE_X), get(BOOM_EYE_Y));
    }

    /** In boom coordinates. */
    public Vec2 pivot(Lever lever) {
        return new Vec2(get(lever.pivotX()), get(lever.pivotY()));
    }

    public Geometry with(String key, double value) {
        double[] changed = values.clone();
        changed[indexOf(key)] = value;
        return new Geometry(type, changed);
    }

    private int indexOf(String key) {
        Integer index = type.members().indices.get(key);
        if (index == null) {
            throw new IllegalArgumentException("A " + type.key() + " linkage has no " + key);
        }
        return index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Geometry geometry && type == geometry.type && Arrays.equals(values, geometry.values);
    }

    @Override
    public int hashCode() {
        return 31 * type.key().hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return type.key() + Arrays.toString(values);
    }
}
