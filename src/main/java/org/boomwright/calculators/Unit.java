package org.boomwright.calculators;

import java.util.Arrays;
import java.util.Comparator;
import org.boomwright.input.Numbers;

/** A unit in which users type and read. Calculations see SI only. */
public enum Unit {
    /** A ratio, a count or a word. */
    NONE("", "", 1),
    PERCENT("%", "percent", 0.01),
    MILLIMETRE("mm", "mm", 1e-3),
    CENTIMETRE("cm", "cm", 1e-2),
    METRE("m", "m", 1),
    KILOMETRE("km", "km", 1e3),
    LITRE("l", "l", 1e-3),
    DEGREE("°", "deg", Math.PI / 180),
    RADIAN("rad", "rad", 1),
    MICROSECOND("µs", "us", 1e-6),
    SECOND("s", "s", 1),
    HOUR("h", "h", 3600),
    HERTZ("Hz", "Hz", 1),
    KILOGRAM("kg", "kg", 1),
    TONNE("t", "t", 1e3),
    KILOGRAM_SQUARE_METRE("kg·m²", "kgm2", 1),
    METRE_PER_SECOND("m/s", "m_s", 1),
    KILOMETRE_PER_HOUR("km/h", "km_h", 1 / 3.6),
    METRE_PER_SECOND_SQUARED("m/s²", "m_s2", 1),
    RADIAN_PER_SECOND("rad/s", "rad_s", 1),
    RADIAN_PER_SECOND_SQUARED("rad/s²", "rad_s2", 1),
    RPM("rpm", "rpm", Math.PI / 30),
    NEWTON("N", "N", 1),
    KILONEWTON("kN", "kN", 1e3),
    NEWTON_METRE("N·m", "Nm", 1),
    KILONEWTON_METRE("kN·m", "kNm", 1e3),
    NEWTON_PER_METRE("N/m", "N_m", 1),
    NEWTON_PER_MILLIMETRE("N/mm", "N_mm", 1e3),
    MEGANEWTON_PER_METRE("MN/m", "MN_m", 1e6),
    NEWTON_METRE_PER_RADIAN("N·m/rad", "Nm_rad", 1),
    NEWTON_METRE_SECOND_PER_RADIAN("N·m·s/rad", "Nms_rad", 1),
    MEGAPASCAL("MPa", "MPa", 1e6),
    JOULE("J", "J", 1),
    KILOJOULE("kJ", "kJ", 1e3),
    WATT("W", "W", 1),
    VOLT("V", "V", 1),
    KILOWATT("kW", "kW", 1e3),
    CUBIC_METRE("m³", "m3", 1),
    KILOGRAM_PER_CUBIC_METRE("kg/m³", "kg_m3", 1),
    NEWTON_SECOND_PER_METRE("N·s/m", "Ns_m", 1),
    NEWTON_SECOND_PER_CUBIC_METRE("N·s/m³", "Ns_m3", 1),
    EURO("€", "eur", 1),
    EURO_PER_KILOGRAM("€/kg", "eur_kg", 1);

    private final String symbol;
    private final String keySuffix;
    private final double inSi;

    Unit(String symbol, String keySuffix, double inSi) {
        this.symbol = symbol;
        this.keySuffix = keySuffix;
        this.inSi = inSi;
    }

    /** The unit that ends a key such as {@code maxRodSpeed_m_s}, or else {@link #NONE}. */
    public static Unit ofKey(String key) {
        return Arrays.stream(values())
                .filter(unit -> key.endsWith("_" + unit.keySuffix))
                .max(Comparator.comparingInt(unit -> unit.keySuffix.length()))
                .orElse(NONE);
    }

    public String symbol() {
        return symbol;
    }

    public double toSi(double value) {
        return value * inSi;
    }

    public double fromSi(double si) {
        return si / inSi;
    }

    /** A quantity measured in this unit. The symbol may be empty. */
    public Quantity of(String name, String label, String symbol) {
        return new Quantity(keySuffix.isEmpty() ? name : name + "_" + keySuffix, label, symbol, this);
    }

    /** Puts the unit behind a number, with the space that all units but the degree take. */
    public String after(String number) {
        return Numbers.withUnit(number, symbol);
    }

    /** An SI value in this unit to four digits, for a sentence or a drawing. */
    public String show(double si) {
        return after(Numbers.significant(fromSi(si), 4));
    }
}
