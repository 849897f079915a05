package org.boomwright.loader;

import java.util.Optional;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.forces.ForceLimits;
import org.boomwright.loader.study.StudyValue;

/** A machine with a working linkage and its cylinders: everything needed to find forces. */
public final class Loader {
    private final WorkingRange range;
    private final Design design;
    private final Masses masses;
    private final Body chassis;
    private final double[] areas;

    public Loader(WorkingRange range, Cylinder boom, Cylinder bucket) {
        this.range = range;
        this.design = new Design(range.linkage(), boom, bucket);
        this.masses = Masses.of(range, boom, bucket);
        Machine machine = range.study().machine();
        areas = new double[] {
            machine.boomCylinders() * boom.pistonArea(), machine.boomCylinders() * boom.annulusArea(),
            machine.bucketCylinders() * bucket.pistonArea(), machine.bucketCylinders() * bucket.annulusArea()
        };
        double mass = 0;
        Vec2 moment = Vec2.ZERO;
        for (Masses.Lump lump : masses.chassis(range.carriedLift().get(0).chain())) {
            mass += lump.mass();
            moment = moment.plus(lump.at().times(lump.mass()));
        }
        chassis = new Body(mass, moment.times(1 / mass), 0);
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

    /** All that does not move with the boom, as one point mass. */
    public Body chassis() {
        return chassis;
    }

    /** The bucket drive's torque on the bucket at working pressure, as it rolls back. */
    public double torque(Pose pose) {
        return torque(study(), design.bucketCylinder(), pose);
    }

    static double torque(LoaderStudy study, Cylinder cylinder, Pose pose) {
        double area = pose.type().pistonSideDigs() ? cylinder.pistonArea() : -cylinder.annulusArea();
        return study.machine().bucketCylinders()
                * area
                * study.hydraulics().workingPressure()
                * pose.lever(Drive.BUCKET);
    }

    /** n·A1, the area of all pistons of a drive. */
    public double pushArea(Drive drive) {
        return areas[2 * drive.ordinal()];
    }

    /** n·A2, the same less the rods. */
    public double pullArea(Drive drive) {
        return areas[2 * drive.ordinal() + 1];
    }

    /**
     * The area that the pump fills while a drive moves. A regenerative dump feeds the rod side's oil to the piston side,
     * which leaves the pump only the rods' volume.
     */
    public double suppliedArea(Drive drive, double extension) {
        if (extension <= 0) {
            return pullArea(drive);
        }
        boolean dumps = drive == Drive.BUCKET && !design.linkage().type().pistonSideDigs();
        return pushArea(drive) - (dumps && study().isOn(StudyValue.REGENERATIVE_DUMP) ? pullArea(drive) : 0);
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
        return new Hodograph(new ForceLimits(
                this, pose.chain(), payload, study().hydraulics().workingPressure()));
    }
}
