package org.boomwright.files.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units that a header or a unit row can name. */
public enum Unit {
    METRE(Quantity.LENGTH, 1, "m", "metre", "metres", "meter", "meters", "м"),
    CENTIMETRE(Quantity.LENGTH, 0.01, "cm", "см"),
    MILLIMETRE(Quantity.LENGTH, 0.001, "mm", "мм"),
    INCH(Quantity.LENGTH, 0.0254, "in", "inch", "inches"),
    FOOT(Quantity.LENGTH, 0.3048, "ft"),
    DEGREE(Quantity.ANGLE, Math.PI / 180, "°", "deg", "degree", "degrees", "º", "град"),
    RADIAN(Quantity.ANGLE, 1, "rad", "radian", "radians"),
    SECOND(Quantity.TIME, 1, "s", "sec", "seconds", "с"),
    MILLISECOND(Quantity.TIME, 0.001, "ms", "msec"),
    MINUTE(Quantity.TIME, 60, "min"),
    HOUR(Quantity.TIME, 3600, "h"),
    KILOGRAM(Quantity.MASS, 1, "kg", "кг"),
    TONNE(Quantity.MASS, 1000, "t", "tonne", "tonnes"),
    GRAM(Quantity.MASS, 0.001, "g"),
    POUND(Quantity.MASS, 0.45359237, "lb", "lbs"),
    MEGAPASCAL(Quantity.PRESSURE, 1e6, "MPa", "N/mm2", "МПа"),
    BAR(Quantity.PRESSURE, 1e5, "bar", "бар"),
    KILOPASCAL(Quantity.PRESSURE, 1e3, "kPa"),
    PASCAL(Quantity.PRESSURE, 1, "Pa"),
    PSI(Quantity.PRESSURE, 6894.757293168, "psi"),
    KILONEWTON(Quantity.FORCE, 1e3, "kN", "кН"),
    NEWTON(Quantity.FORCE, 1, "N"),
    DECANEWTON(Quantity.FORCE, 10, "daN"),
    POUND_FORCE(Quantity.FORCE, 4.4482216152605, "lbf"),
    KILONEWTON_METRE(Quantity.MOMENT, 1e3, "kN·m"),
    NEWTON_METRE(Quantity.MOMENT, 1, "N·m"),
    KILOWATT(Quantity.POWER, 1e3, "kW", "кВт"),
    WATT(Quantity.POWER, 1, "W"),
    CUBIC_METRE(Quantity.VOLUME, 1, "m³"),
    LITRE(Quantity.VOLUME, 1e-3, "l"),
    CUBIC_CENTIMETRE(Quantity.VOLUME, 1e-6, "cm³", "cc", "ccm"),
    REVOLUTION_PER_MINUTE(Quantity.ROTATION_SPEED, Math.PI / 30, "rpm", "1/min", "min-1", "r/min"),
    RADIAN_PER_SECOND(Quantity.ROTATION_SPEED, 1, "rad/s"),
    METRE_PER_SECOND(Quantity.SPEED, 1, "m/s"),
    KILOMETRE_PER_HOUR(Quantity.SPEED, 1 / 3.6, "km/h"),
    KILOGRAM_SQUARE_METRE(Quantity.INERTIA, 1, "kg·m²");

    private enum Quantity {
        LENGTH,
        ANGLE,
        TIME,
        MASS,
        PRESSURE,
        FORCE,
        MOMENT,
        POWER,
        VOLUME,
        ROTATION_SPEED,
        SPEED,
        INERTIA
    }

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            for (String spelling : unit.spellings.split(" ", -1)) {
                BY_SPELLING.put(fold(spelling), unit);
            }
        }
    }

    private final Quantity quantity;
    private final double inSi;
    private final String symbol;
    private final String spellings;

    Unit(Quantity quantity, double inSi, String... spellings) {
        this.quantity = quantity;
        this.inSi = inSi;
        this.symbol = spellings[0];
        this.spellings = String.join(" ", spellings);
    }

    /** Recognises a unit in any letter case, with or without brackets. */
    public static Optional<Unit> named(String text) {
        return Optional.ofNullable(BY_SPELLING.get(fold(text)));
    }

    public String symbol() {
        return symbol;
    }

    /** The size of this unit in SI units; radians for angles. */
    public double inSi() {
        return inSi;
    }

    /** All units of the same quantity, this one included. */
    public List<Unit> alternatives() {
        return Arrays.stream(values()).filter(unit -> unit.quantity == quantity).toList();
    }

    private static String fold(String text) {
        return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('_', '/')
                .replaceAll("[\\s()\\[\\]·⋅*.^]", "");
    }
}
