package org.boomwright.loader;

import java.util.Optional;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;

/** A machine with a working linkage and its cylinders: everything needed to find forces. */
public final class Loader {
    private final WorkingRange range;
    private final Design design;
    private final Masses masses;
    private final double chassisWeight;
    private final double chassisMomentAboutOrigin;

    public Loader(WorkingRange range, Cylinder boom, Cylinder bucket) {
        this.range = range;
        this.design = new Design(range.linkage(), boom, bucket);
        this.masses = Masses.of(range, boom, bucket);
        double weight = 0;
        double moment = 0;
        for (Masses.Lump lump : masses.chassis(range.carriedLift().get(0))) {
            weight += Gravity.G * lump.mass();
            moment -= Gravity.G * lump.mass() * lump.at().x();
        }
        chassisWeight = weight;
        chassisMomentAboutOrigin = moment;
    }

    /** Empty if the linkage does not assemble or has a dead point. Other constraints may be broken. */
    public static Optional<Loader> of(LoaderStudy study, Design design) {
        return GeometryChecks.of(study, design.linkage())
                .workingRange()
                .filter(range -> !range.hasDeadPoint())
                .map(range -> new Loader(range, design.boomCylinder(), design.bucketCylinder()));
    }

    public LoaderStudy study() {
        return range.study();
    }

    public WorkingRange range() {
        return range;
    }

    public Design design() {
        return design;
    }

    public Masses masses() {
        return masses;
    }

    /** n·A1, the area of all pistons of a drive. */
    public double pushArea(Drive drive) {
        return study().machine().cylinders(drive) * design.cylinder(drive).pistonArea();
    }

    /** n·A2, the same less the rods. */
    public double pullArea(Drive drive) {
        return study().machine().cylinders(drive) * design.cylinder(drive).annulusArea();
    }

    /** The pressure on the pistons, taking the unloaded side of a cylinder as free of pressure. */
    public double pistonPressure(Drive drive, JointForces forces) {
        return Math.max(0, forces.drive(drive)) / pushArea(drive);
    }

    public double rodPressure(Drive drive, JointForces forces) {
        return Math.max(0, -forces.drive(drive)) / pullArea(drive);
    }

    /** The statics under all weights, a payload in kilograms, and a force on the cutting edge. */
    public JointForces forces(Pose pose, double payload, Vec2 edgeForce) {
        return masses.weights(pose, payload)
                .add(Masses.Carrier.BUCKET, pose.ow(), edgeForce)
                .balance(pose);
    }

    /** The forces on the cutting edge that the machine can withstand in a pose. */
    public Hodograph hodograph(Pose pose, double payload) {
        Machine machine = study().machine();
        Loads weights = masses.weights(pose, payload);
        JointForces atRest = weights.balance(pose);
        double traction = study().site().adhesion()
                * (chassisWeight - weights.totalForce().y());
        Vec2 front = new Vec2(machine.frontAxleX(), 0);
        Vec2 rear = new Vec2(machine.rearAxleX(), 0);

        // By virtual work, each drive's force changes by the dot product of these with the force on the edge.
        Vec2 bucket = pose.ow().minus(pose.o4()).perpendicular().times(-1 / pose.lever(Drive.BUCKET));
        Vec2 boom = pose.ow()
                .minus(pose.o3())
                .perpendicular()
                .plus(bucket.times(pose.couplingLever()))
                .times(-1 / pose.lever(Drive.BOOM));
        double pressure = study().hydraulics().workingPressure();
        return new Hodograph(
                new Hodograph.Bound(Limit.ADHESION, new Vec2(1, 0), traction),
                new Hodograph.Bound(Limit.ADHESION, new Vec2(-1, 0), traction),
                new Hodograph.Bound(
                        Limit.TIPPING_FORWARD, front.minus(pose.ow()).perpendicular(), weightMoment(weights, front)),
                new Hodograph.Bound(
                        Limit.TIPPING_BACKWARD, pose.ow().minus(rear).perpendicular(), -weightMoment(weights, rear)),
                new Hodograph.Bound(Limit.BOOM_PUSH, boom, pressure * pushArea(Drive.BOOM) - atRest.boomDrive()),
                new Hodograph.Bound(
                        Limit.BOOM_PULL, boom.times(-1), pressure * pullArea(Drive.BOOM) + atRest.boomDrive()),
                new Hodograph.Bound(
                        Limit.BUCKET_PUSH, bucket, pressure * pushArea(Drive.BUCKET) - atRest.bucketDrive()),
                new Hodograph.Bound(
                        Limit.BUCKET_PULL, bucket.times(-1), pressure * pullArea(Drive.BUCKET) + atRest.bucketDrive()));
    }

    private double weightMoment(Loads weights, Vec2 contact) {
        return chassisMomentAboutOrigin + chassisWeight * contact.x() + weights.totalMomentAbout(contact);
    }
}
