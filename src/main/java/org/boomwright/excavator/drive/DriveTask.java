package org.boomwright.excavator.drive;

import org.boomwright.excavator.RingRatio;

/**
 * What a slewing drive must deliver to the platform, and the freedom that the search has.
 *
 * @param pumpDriveRatio engine speed over pump speed
 */
public record DriveTask(
        double torque,
        double speed,
        int drives,
        Ring ring,
        Pump.Circuit circuit,
        Steps engineSpeed,
        Steps pumpDriveRatio,
        Steps pressure,
        double backPressure,
        Window window,
        EfficiencyModel efficiencyModel,
        boolean checkSpeedLimits) {

    /** One revolution a minute, in rad/s. */
    public static final double RPM = Math.PI / 30;

    /** A torque on the platform as a share of what the gearboxes are rated for. */
    double gearboxLoad(Gearbox gearbox, double slewTorque) {
        return slewTorque / (drives * ring.ratio(gearbox) * ring.efficiency() * gearbox.ratedTorque());
    }

    /** The same for a torque from outside that the brake holds. The mesh's friction helps, but is not relied on. */
    public double holdingGearboxLoad(Gearbox gearbox, double outerTorque) {
        return gearboxLoad(gearbox, outerTorque) * ring.efficiency();
    }

    /** The bearing's ring gear. */
    public record Ring(int teeth, boolean internal, double efficiency, RingRatio convention) {
        public double ratio(Gearbox gearbox) {
            return convention.of(teeth, gearbox.pinionTeeth(), internal);
        }
    }

    /**
     * How far a drive may be oversized.
     *
     * @param leastGearboxLoad as a share of the gearbox's rated torque
     * @param mostTorque as a multiple of the required torque
     * @param mostSpeed as a multiple of the required speed
     */
    public record Window(double leastGearboxLoad, double mostTorque, double mostSpeed) {}

    /** Where a drive's efficiencies come from. */
    public enum EfficiencyModel {
        /** From the {@link Losses} of pump, motor and gears. */
        LOSSES,
        /** From a {@link FittedEfficiency}, which serves to reproduce the publication and is optimistic. */
        FITTED
    }
}
