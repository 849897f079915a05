package org.boomwright.loader.study;

import java.util.Arrays;
import org.boomwright.input.Numbers;

/** The unit of a study value in files and on pages, which the end of its key names. */
public enum Unit {
    // An ending comes before any shorter one that it ends with.
    PRICE_PER_MASS("_eur_kg", "€/kg"),
    PRICE("_eur", "€"),
    DENSITY("_kg_m3", "kg/m³"),
    DAMPING_PER_AREA("_Ns_m3", "N·s/m³"),
    DAMPING("_Ns_m", "N·s/m"),
    STIFFNESS("_N_m", "N/m"),
    SPEED("_m_s", "m/s"),
    ANGULAR_SPEED("_rad_s", "rad/s"),
    METRE("_m", "m"),
    MILLIMETRE("_mm", "mm"),
    CUBIC_METRE("_m3", "m³"),
    LITRE("_l", "l"),
    DEGREE("_deg", "°"),
    SECOND("_s", "s"),
    KILOGRAM("_kg", "kg"),
    INERTIA("_kgm2", "kg·m²"),
    KILONEWTON("_kN", "kN"),
    KILOWATT("_kW", "kW"),
    MEGAPASCAL("_MPa", "MPa"),
    NONE("", "");

    private final String ending;
    private final String symbol;

    Unit(String ending, String symbol) {
        this.ending = ending;
        this.symbol = symbol;
    }

    static Unit ending(String path) {
        String key = path.replaceFirst("\\[\\d+]$", "");
        return Arrays.stream(values())
                .filter(unit -> key.endsWith(unit.ending))
                .findFirst()
                .orElseThrow();
    }

    public String symbol() {
        return symbol;
    }

    /** To as many digits as an estimate deserves: millimetres, kilograms, or else three. */
    public double rounded(double si) {
        return switch (this) {
            case METRE, MILLIMETRE -> Math.rint(si * 1e3) / 1e3;
            case KILOGRAM -> Math.rint(si);
            default -> toSi(Double.parseDouble(Numbers.significant(fromSi(si), 3)));
        };
    }

    public double toSi(double value) {
        return switch (this) {
            case DEGREE -> Math.toRadians(value);
            case MILLIMETRE, LITRE -> value / 1e3;
            case KILONEWTON, KILOWATT -> value * 1e3;
            case MEGAPASCAL -> value * 1e6;
            default -> value;
        };
    }

    public double fromSi(double si) {
        return switch (this) {
            case DEGREE -> Math.toDegrees(si);
            case MILLIMETRE, LITRE -> si * 1e3;
            case KILONEWTON, KILOWATT -> si / 1e3;
            case MEGAPASCAL -> si / 1e6;
            default -> si;
        };
    }
}
