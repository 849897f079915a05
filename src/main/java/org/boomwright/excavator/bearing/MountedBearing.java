package org.boomwright.excavator.bearing;

import org.boomwright.excavator.DriveLayout;
import org.boomwright.excavator.Wrench;
import org.boomwright.input.InputException;

/** A bearing with the drives that mesh with it, and the rule by which its loads are judged. */
public final class MountedBearing {
    private final Bearing bearing;
    private final LoadRule rule;
    private final double meshXPerTorque;
    private final double meshZPerTorque;

    public MountedBearing(Bearing bearing, DriveLayout layout, LoadRule rule) {
        this.bearing = bearing;
        this.rule = rule;
        if (bearing.teeth() <= layout.pinionTeeth()) {
            throw new InputException(
                    "bearing " + bearing.id(),
                    "its " + bearing.teeth() + " teeth must be more than the pinion's " + layout.pinionTeeth());
        }
        double ratio = layout.ringRatio().of(bearing.teeth(), layout.pinionTeeth(), bearing.internalGear());
        double meshRadius = ratio * bearing.module() * layout.pinionTeeth() / 2;
        double perTorque = layout.drives() == 1 && layout.meshForce() ? 1 / meshRadius : 0;
        meshXPerTorque = -perTorque * Math.sin(layout.angle());
        meshZPerTorque = perTorque * Math.cos(layout.angle());
    }

    public Bearing bearing() {
        return bearing;
    }

    LoadRule rule() {
        return rule;
    }

    public BearingLoads loads(Wrench load) {
        return loads(
                load.fx(), load.fy(), load.fz(), Math.sqrt(load.mx() * load.mx() + load.mz() * load.mz()), load.my());
    }

    BearingLoads loads(double fx, double fy, double fz, double tilting, double torque) {
        double x = fx + meshXPerTorque * torque;
        double z = fz + meshZPerTorque * torque;
        double axial = Math.abs(fy);
        double radial = Math.sqrt(x * x + z * z);
        Bearing.Factors factors = bearing.factors();
        double force = rule.force(factors, axial, radial);
        double moment = rule.moment(factors, tilting);
        double friction = factors.friction()
                / 2
                * (factors.frictionMoment() * tilting
                        + (axial + factors.frictionRadial() * radial) * bearing.racewayDiameter());
        return new BearingLoads(
                axial, radial, tilting, force, moment, friction, bearing.curve().utilisation(force, moment));
    }
}
