package org.boomwright.loader.study;

import org.boomwright.calculators.Unit;
import org.boomwright.input.Numbers;

/** Gives an estimate no more digits than it deserves. Values come and go in SI units. */
public final class Rounding {
    private Rounding() {}

    public static double toMillimetre(double metres) {
        return Math.rint(metres * 1e3) / 1e3;
    }

    /** To the millimetre, to the kilogram, or else to three digits in the unit. */
    public static double in(Unit unit, double si) {
        return switch (unit) {
            case METRE -> toMillimetre(si);
            case MILLIMETRE, KILOGRAM -> unit.toSi(Math.rint(unit.fromSi(si)));
            default -> unit.toSi(Numbers.rounded(unit.fromSi(si), 3));
        };
    }
}
