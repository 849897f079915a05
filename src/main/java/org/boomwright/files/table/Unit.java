package org.boomwright.files.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that a header or a unit row can name. */
public enum Unit {
    METRE(Quantity.LENGTH, 1, "m metre metres meter meters м"),
    CENTIMETRE(Quantity.LENGTH, 0.01, "cm см"),
    MILLIMETRE(Quantity.LENGTH, 0.001, "mm millimeter millimeters millimetre millimetres мм 毫米"),
    INCH(Quantity.LENGTH, 0.0254, "in inch inches \" ″"),
    FOOT(Quantity.LENGTH, 0.3048, "ft foot feet"),
    DEGREE(Quantity.ANGLE, Math.PI / 180, "° deg degree degrees º grad grados град 度"),
    RADIAN(Quantity.ANGLE, 1, "rad radian radians"),
    SECOND(Quantity.TIME, 1, "s sec secs second seconds sek с 秒"),
    MILLISECOND(Quantity.TIME, 0.001, "ms msec millis milliseconds мс"),
    MINUTE(Quantity.TIME, 60, "min minutes"),
    HOUR(Quantity.TIME, 3600, "h hr hours"),
    KILOGRAM(Quantity.MASS, 1, "kg kgs kilogram kilograms кг"),
    TONNE(Quantity.MASS, 1000, "t tonne tonnes"),
    GRAM(Quantity.MASS, 0.001, "g"),
    POUND(Quantity.MASS, 0.45359237, "lb lbs"),
    MEGAPASCAL(Quantity.PRESSURE, 1e6, "MPa N/mm2 МПа"),
    BAR(Quantity.PRESSURE, 1e5, "bar bars barg бар"),
    KILOPASCAL(Quantity.PRESSURE, 1e3, "kPa"),
    PASCAL(Quantity.PRESSURE, 1, "Pa pascal pascals N/m2"),
    PSI(Quantity.PRESSURE, 6894.757293168, "psi psig"),
    KILONEWTON(Quantity.FORCE, 1e3, "kN kilonewton kilonewtons кН"),
    NEWTON(Quantity.FORCE, 1, "N newton newtons Н"),
    DECANEWTON(Quantity.FORCE, 10, "daN"),
    POUND_FORCE(Quantity.FORCE, 4.4482216152605, "lbf pound-force"),
    KILONEWTON_METRE(Quantity.MOMENT, 1e3, "kN·m кН·м"),
    NEWTON_METRE(Quantity.MOMENT, 1, "N·m newton-meter newton-metre newton-meters newton-metres Н·м"),
    KILOWATT(Quantity.POWER, 1e3, "kW кВт"),
    WATT(Quantity.POWER, 1, "W"),
    CUBIC_METRE(Quantity.VOLUME, 1, "m³"),
    LITRE(Quantity.VOLUME, 1e-3, "l litre litres liter liters dm³"),
    CUBIC_CENTIMETRE(Quantity.VOLUME, 1e-6, "cm³ cc ccm ml"),
    REVOLUTION_PER_MINUTE(
            Quantity.ROTATION_SPEED, Math.PI / 30, "rpm 1/min min-1 r/min rev/min U/min tr/min o/min об/мин"),
    RADIAN_PER_SECOND(Quantity.ROTATION_SPEED, 1, "rad/s"),
    METRE_PER_SECOND(Quantity.SPEED, 1, "m/s"),
    KILOMETRE_PER_HOUR(Quantity.SPEED, 1 / 3.6, "km/h"),
    KILOGRAM_SQUARE_METRE(Quantity.INERTIA, 1, "kg·m²"),
    MICROSECOND(Quantity.TIME, 1e-6, "µs us usec micros microseconds мкс"),
    NANOSECOND(Quantity.TIME, 1e-9, "ns nanoseconds"),
    MEGANEWTON(Quantity.FORCE, 1e6, "MN"),
    KILOGRAM_FORCE(Quantity.FORCE, 9.80665, "kgf kp"),
    TONNE_FORCE(Quantity.FORCE, 9806.65, "tf"),
    KIP(Quantity.FORCE, 4448.2216152605, "kip kips"),
    NEWTON_MILLIMETRE(Quantity.MOMENT, 1e-3, "N·mm newton-mm"),
    DECANEWTON_METRE(Quantity.MOMENT, 10, "daN·m"),
    MEGANEWTON_METRE(Quantity.MOMENT, 1e6, "MN·m"),
    POUND_FOOT(Quantity.MOMENT, 4.4482216152605 * 0.3048, "lbf·ft ft·lbf lb·ft ft·lb ft·lbs"),
    POUND_INCH(Quantity.MOMENT, 4.4482216152605 * 0.0254, "lbf·in in·lbf lb·in in·lb in·lbs"),
    KILOGRAM_FORCE_PER_SQUARE_CENTIMETRE(Quantity.PRESSURE, 98_066.5, "kgf/cm² kg/cm² kp/cm²"),
    CUBIC_INCH(Quantity.VOLUME, 0.0254 * 0.0254 * 0.0254, "in³ cu.in");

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

    private static final int LONGEST = 40;
    private static final Pattern PER_REVOLUTION = Pattern.compile("/(rev|r|u|tr|o|об)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s()\\[\\]·⋅×*.^]|(?<=\\p{L})-(?=\\p{L})");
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

    private final String spellings;

    /** Spaces set the spellings apart, and the first is the symbol. */
    Unit(Quantity quantity, double inSi, String spellings) {
        this.quantity = quantity;
        this.inSi = inSi;
        this.spellings = spellings;
    }

    /** Recognises a unit in any letter case, with or without brackets. But a millinewton is not a meganewton. */
    public static Optional<Unit> named(String text) {
        if (text.isEmpty() || text.length() > LONGEST || text.contains("mN")) {
            return Optional.empty();
        }
        String folded = fold(text);
        // A displacement is a volume, whether or not its "per revolution" is written.
        return Optional.ofNullable(BY_SPELLING.get(folded))
                .or(() -> Optional.ofNullable(
                                BY_SPELLING.get(PER_REVOLUTION.matcher(folded).replaceFirst("")))
                        .filter(unit -> unit.quantity == Quantity.VOLUME));
    }

    /** Whether two spellings mean one unit, known or not. */
    static boolean same(String one, String other) {
        return one.equals(other)
                || fold(one).equals(fold(other))
                || (named(one).isPresent() && named(one).equals(named(other)));
    }

    public String symbol() {
        return spellings.split(" ", 2)[0];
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
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('_', '/');
        return PUNCTUATION.matcher(plain).replaceAll("");
    }
}
