package org.boomwright.files.excavator;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.boomwright.files.json.JsonValue;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** Kinds of value that several of these files share. Their limits are wide, and keep every result finite. */
final class Values {
    static final int FORMAT = 1;
    static final double MEGA = 1e6;

    static final double CUBIC_CENTIMETRE = 1e-6;

    private static final double LONGEST = 100;
    private static final double SHORTEST = 1e-3;

    private Values() {}

    static double length(JsonValue value) {
        return positive(value, SHORTEST, LONGEST);
    }

    static double coordinate(JsonValue value) {
        return value.between(-LONGEST, LONGEST);
    }

    static Vec2 point(JsonValue value) {
        value.numbers(2);
        List<JsonValue> xy = value.list();
        return new Vec2(coordinate(xy.get(0)), coordinate(xy.get(1)));
    }

    /** A point that is not at its member's own joint. */
    static Vec2 arm(JsonValue value) {
        Vec2 point = point(value);
        if (point.length() < SHORTEST) {
            throw value.list().get(0).fault("the point must lie at least 1 mm from its member's joint");
        }
        return point;
    }

    static double mass(JsonValue value) {
        return positive(value, 1e-3, 1e8);
    }

    static double angle(JsonValue value) {
        return Math.toRadians(value.between(-360, 360));
    }

    /** Two angles, in either order. */
    static double[] angles(JsonValue value) {
        value.numbers(2);
        return value.list().stream().mapToDouble(Values::angle).toArray();
    }

    static double pressure(JsonValue value) {
        return positive(value, 0.1, 200) * MEGA;
    }

    static double efficiency(JsonValue value) {
        return positive(value, 0.01, 1);
    }

    /** A negative value is told that it must be positive, which says more than the limits do. */
    static double positive(JsonValue value, double lowest, double highest) {
        value.positive();
        return value.between(lowest, highest);
    }

    static double orElse(JsonValue object, String key, ToDoubleFunction<JsonValue> reader, double otherwise) {
        return optional(object, key, reader).orElse(otherwise);
    }

    static OptionalDouble optional(JsonValue object, String key, ToDoubleFunction<JsonValue> reader) {
        return object.find(key).stream().mapToDouble(reader).findAny();
    }

    static boolean isInternalGear(JsonValue value) {
        return value.choice(List.of(true, false), internal -> internal ? "internal" : "external");
    }

    static void requireAbove(JsonValue value, JsonValue other, String otherName) {
        if (value.number() <= other.number()) {
            throw value.fault("must be greater than " + otherName + " (" + Numbers.plain(other.number()) + "), but is "
                    + Numbers.plain(value.number()));
        }
    }

    /** Eight digits: more than any input deserves, and free of the noise of unit conversions. */
    static double rounded(double value) {
        return Numbers.rounded(value, 8);
    }

    static double kilo(double value) {
        return rounded(value / 1e3);
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Ends the reading of a document: misspelt keys are refused, and the list of assumed keys is allowed. */
    static <T> T finished(JsonValue document, T result) {
        document.find("assumed").ifPresent(assumed -> assumed.list(JsonValue::text));
        document.refuseUnknownKeys();
        return result;
    }
}
