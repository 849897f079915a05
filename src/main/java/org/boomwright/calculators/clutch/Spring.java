package org.boomwright.calculators.clutch;

import static org.boomwright.calculators.Unit.MEGAPASCAL;
import static org.boomwright.calculators.Unit.MILLIMETRE;

import java.util.Optional;

/** A round-wire coil spring. */
record Spring(double wire, double coilDiameter, double activeCoils, double shearModulus) {
    /** In coil diameters. The formulas for rate and stress are those of a closely wound spring. */
    private static final double STEEPEST_PITCH = 0.5;

    private static final double SHEAR_OVER_YOUNG_MODULUS = 0.385;
    private static final int END_COILS = 2;

    double rate() {
        return shearModulus * Math.pow(wire, 4) / (8 * Math.pow(coilDiameter, 3) * activeCoils);
    }

    double index() {
        return coilDiameter / wire;
    }

    boolean isHardToCoil() {
        return index() < 4 - 1e-9 || index() > 12 + 1e-9;
    }

    /** With Wahl's correction for the curvature of the wire. */
    double shearStress(double deflection) {
        double wahl = 1 + 0.75 * wire / (coilDiameter - wire) + 0.615 / index();
        return wahl * 8 * rate() * deflection * coilDiameter / (Math.PI * Math.pow(wire, 3));
    }

    /** Why it cannot be compressed so far, if it cannot. */
    Optional<String> fault(double deflection, double allowedStress) {
        double stress = shearStress(deflection);
        if (stress > allowedStress) {
            return Optional.of("its shear stress is " + MEGAPASCAL.show(stress) + ", above the allowed "
                    + MEGAPASCAL.show(allowedStress));
        }
        double pitch = wire + deflection / activeCoils;
        return pitch > STEEPEST_PITCH * coilDiameter
                ? Optional.of("its coils close up unless they are wound " + MILLIMETRE.show(pitch)
                        + " apart, which is more than half the coil diameter")
                : Optional.empty();
    }

    /** By Haringx's formula, for the shortest spring that has this travel, between two parallel plates. */
    boolean buckles(double deflection) {
        double freeLength = (activeCoils + END_COILS) * wire + deflection;
        double stoutness = (1 - SHEAR_OVER_YOUNG_MODULUS)
                / (0.5 + SHEAR_OVER_YOUNG_MODULUS)
                * Math.pow(2 * Math.PI * coilDiameter / freeLength, 2);
        return stoutness < 1
                && deflection > freeLength * (1 - Math.sqrt(1 - stoutness)) / (2 * (1 - SHEAR_OVER_YOUNG_MODULUS));
    }

    Spring withWire(double diameter) {
        return new Spring(diameter, coilDiameter, activeCoils, shearModulus);
    }
}
