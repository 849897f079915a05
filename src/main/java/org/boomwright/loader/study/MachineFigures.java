package org.boomwright.loader.study;

import java.util.OptionalDouble;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Pump;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;

/**
 * The brochure figures that a machine has before it has a linkage. The dimensions are exact. Mass and tipping loads
 * assume cylinders of the usual weight, and a linkage that holds the carry angle, as every good one nearly does.
 */
public record MachineFigures(LoaderStudy study) {
    /** Of the operating mass, as in the 15 t example. */
    static final double SHARE_WITHOUT_CYLINDERS = Size.EXAMPLE.mass() / 15_000;

    // Where the example's production linkage has its weight, as shares of the boom's length.
    private static final double CYLINDERS_AT = 0.3;
    private static final double LEVER_AT = 0.63;
    private static final double LINK_AT = 0.87;

    /** Oil for a lift, times the relief pressure, over the work on bucket and payload: 2.19 and 2.43 on two machines. */
    private static final double OIL_OVER_WORK = 2.3;

    public double operatingMass() {
        return study.values().massWithoutCylinders() / SHARE_WITHOUT_CYLINDERS;
    }

    public double hingeHeight() {
        return study.values().hingeHeight();
    }

    /** From the front of the tyres to the edge, at the top and the required dump angle. */
    public double reach() {
        Machine machine = study.machine();
        double edge = machine.bucket().length()
                * Math.cos(study.requirements().dumpAngle() - machine.bucket().floorAngle());
        return alongBoom(1, study.keyPoses().top()) + edge - machine.wheelRadius();
    }

    /** Absent if the load stays behind the front axle. */
    public OptionalDouble tippingLoad(double articulation) {
        double arm = payloadArm();
        return arm > 0 ? OptionalDouble.of(Math.max(0, -overturning(articulation) / arm)) : OptionalDouble.empty();
    }

    /** Half the tipping load at full turn. */
    public OptionalDouble ratedLoad() {
        return tippingLoad(study.get(StudyValue.ARTICULATION)).stream()
                .map(load -> load / 2)
                .findAny();
    }

    /** Where the rear frame's centre must lie for the machine to tip at this load. */
    public double rearFrameCentreFor(double tippingLoad, double articulation) {
        Machine machine = study.machine();
        double surplus = -overturning(articulation) - tippingLoad * payloadArm();
        return machine.rearFrame().centre().x() + surplus / (machine.rearFrame().mass() * Math.cos(articulation));
    }

    /** Whether the empty machine's weight still lies ahead of the rear axle with the boom at the top. */
    boolean standsOnBothAxles() {
        return overturning(0, study.keyPoses().top()) / operatingMass()
                > -study.machine().wheelbase();
    }

    /**
     * What raises a full bucket in the required time, with cylinders as production machines have them. Under a light
     * payload the boom's own weight decides: at best, the pump works at its full power throughout.
     */
    public double pumpPowerNeeded() {
        Machine machine = study.machine();
        Pump pump = study.hydraulics().pump();
        double rise = hingeHeight()
                - machine.bucket().length() * Math.sin(machine.bucket().floorAngle());
        double loaded = study.payload() + machine.bucket().body().mass();
        double boom = machine.boom().body().mass()
                        * machine.boom().body().centre().x()
                        / machine.boom().length()
                + operatingMass() * (1 - SHARE_WITHOUT_CYLINDERS) * CYLINDERS_AT
                + machine.rockerMass() * LEVER_AT
                + machine.linkMass() * LINK_AT;
        double usual = OIL_OVER_WORK
                * loaded
                * pump.regulationStart()
                / study.hydraulics().workingPressure();
        double power = Math.max(usual, loaded + boom)
                * Gravity.G
                * rise
                / study.requirements().liftTime();
        return power / (pump.volumetricEfficiency() * pump.mechanicalEfficiency());
    }

    private double overturning(double articulation) {
        return overturning(articulation, furthest());
    }

    /** Of the empty machine about its front axle, in kg·m. Steering swings the rear frame towards that axle. */
    private double overturning(double articulation, double boomAngle) {
        Machine machine = study.machine();
        double axle = machine.frontAxleX();
        double swing = Math.cos(articulation);
        double boomCentre = machine.boom().body().centre().rotated(boomAngle).x();
        return machine.rearFrame().mass() * (machine.rearFrame().centre().x() * swing - axle)
                + machine.wheelMassPerAxle() * (machine.rearAxleX() * swing - axle)
                + machine.frontFrame().mass() * (machine.frontFrame().centre().x() - axle)
                + machine.boom().body().mass() * (alongBoom(0, boomAngle) + boomCentre)
                + operatingMass() * (1 - SHARE_WITHOUT_CYLINDERS) * alongBoom(CYLINDERS_AT, boomAngle)
                + machine.rockerMass() * alongBoom(LEVER_AT, boomAngle)
                + machine.linkMass() * alongBoom(LINK_AT, boomAngle)
                + machine.bucket().body().mass() * payloadArm(boomAngle);
    }

    private double payloadArm() {
        return payloadArm(furthest());
    }

    private double payloadArm(double boomAngle) {
        Machine.Bucket bucket = study.machine().bucket();
        Vec2 centre = bucket.body().centre().rotated(study.requirements().carryAngle() - bucket.floorAngle());
        return alongBoom(1, boomAngle) + centre.x();
    }

    /** The boom reaches furthest when it is level, if it can be. */
    private double furthest() {
        return study.keyPoses().lift().clamp(0);
    }

    /** How far ahead of the front axle a point on the boom lies. */
    private double alongBoom(double share, double boomAngle) {
        Machine machine = study.machine();
        return machine.boomPivot().x() + share * machine.boom().length() * Math.cos(boomAngle) - machine.frontAxleX();
    }
}
