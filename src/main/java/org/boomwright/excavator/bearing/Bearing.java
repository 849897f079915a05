package org.boomwright.excavator.bearing;

import java.util.Locale;

/**
 * A toothed slewing bearing from a catalogue.
 *
 * @param module of its ring gear
 */
public record Bearing(
        String id,
        String designation,
        boolean internalGear,
        double racewayDiameter,
        int teeth,
        double module,
        double mass,
        Factors factors,
        LimitCurve curve) {

    /** Whether its designation says that no such bearing is made, as that of a built-in example does. */
    boolean isInvented() {
        return designation.toLowerCase(Locale.ROOT).startsWith("invented");
    }

    /**
     * The maker's factors, which depend on the kind of bearing: F_e = (axial·F_a + radial·F_r)·safety, M_e =
     * moment·M_r·safety, and friction torque = friction/2·(frictionMoment·M_r + (F_a + frictionRadial·F_r)·diameter).
     */
    public record Factors(
            double axial,
            double radial,
            double moment,
            double safety,
            double friction,
            double frictionMoment,
            double frictionRadial) {}
}
