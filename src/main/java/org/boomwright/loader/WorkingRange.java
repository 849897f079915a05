package org.boomwright.loader;

import java.util.List;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.checks.RangeSurvey;

/**
 * The poses of a linkage that assembles: θ3 from lowest to top, and γ from the dump angle to the rolled-back angle.
 * {@link GeometryChecks} makes it. Its methods throw a {@link JamException} for a position that does not assemble.
 */
public final class WorkingRange {
    private final LoaderStudy study;
    private final Linkage linkage;
    private final Kinematics kinematics;
    private final KeyPoses keyPoses;
    private final Travel boomTravel;
    private final RangeSurvey.Findings survey;

    WorkingRange(
            LoaderStudy study, Linkage linkage, Kinematics kinematics, KeyPoses keyPoses, RangeSurvey.Findings survey) {
        this.study = study;
        this.linkage = linkage;
        this.kinematics = kinematics;
        this.keyPoses = keyPoses;
        this.boomTravel = new Travel(
                kinematics.boomCylinderLength(keyPoses.lowest()), kinematics.boomCylinderLength(keyPoses.top()));
        this.survey = survey;
    }

    public LoaderStudy study() {
        return study;
    }

    Linkage linkage() {
        return linkage;
    }

    public Kinematics kinematics() {
        return kinematics;
    }

    public KeyPoses keyPoses() {
        return keyPoses;
    }

    public Travel travel(Drive drive) {
        return drive == Drive.BOOM ? boomTravel : survey.bucketTravel();
    }

    /** The least transmission angle anywhere in the range. */
    public double transmissionAngle() {
        return survey.transmissionAngle();
    }

    /** Whether the cylinders would lose control of the linkage somewhere, which leaves forces without meaning. */
    public boolean hasDeadPoint() {
        return transmissionAngle() <= 0;
    }

    /** An odd number of poses at equal steps of θ3 from carry to top, with the bucket cylinder held rolled back. */
    public List<Pose> carriedLift() {
        return survey.carried();
    }

    public Pose pose(double boomAngle, double floorAngle) {
        return kinematics.atFloorAngle(boomAngle, floorAngle).orThrow();
    }

    /** With the bucket cylinder held at the length c4. */
    public Pose held(double boomAngle, double cylinderLength) {
        return kinematics.atCylinderLength(boomAngle, cylinderLength).orThrow();
    }

    /** c4 with the bucket rolled back: fully out where the piston side digs, and fully in where the rod side does. */
    public double rolledBackLength() {
        Travel travel = survey.bucketTravel();
        return linkage.type().pistonSideDigs() ? travel.longest() : travel.shortest();
    }

    /** With the bucket cylinder at its rolled-back length or, below the carry height, with the bucket on its stop. */
    public Pose rolledBack(double boomAngle) {
        return boomAngle < keyPoses.carry()
                ? pose(boomAngle, study.requirements().carryAngle() + boomAngle - keyPoses.carry())
                : held(boomAngle, rolledBackLength());
    }

    /** From the dump angle to the rolled-back angle γr. */
    public Interval floorAngles(double boomAngle) {
        double dumped = study.requirements().dumpAngle();
        return new Interval(dumped, Math.max(dumped, rolledBack(boomAngle).floorAngle()));
    }
}
