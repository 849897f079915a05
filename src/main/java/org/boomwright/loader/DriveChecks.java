package org.boomwright.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.numerics.Samples;
import org.boomwright.loader.study.StudyValue;

/** The constraints on the cylinders, prepared for one geometry so that a whole catalogue can be tried on it. */
public final class DriveChecks {
    private static final double PEAK_OVER_MEAN_SPEED = 1.25;
    private static final double PROPORTIONAL_OVER_YIELD = 0.8;
    private static final double TETMAJER_STRESS = 335e6;
    private static final double TETMAJER_SLOPE = 0.62e6;

    private final WorkingRange range;
    private final LoaderStudy study;
    private final Pose onGround;
    private final List<Pose> onStop;
    private final List<Pose> carried;

    public DriveChecks(WorkingRange range) {
        this.range = range;
        this.study = range.study();
        KeyPoses key = range.keyPoses();
        onGround = range.pose(key.ground(), 0);
        carried = range.carriedLift();
        onStop = List.of(
                range.rolledBack(key.lowest()), range.rolledBack((key.lowest() + key.carry()) / 2), carried.get(0));
    }

    /** Five constraints for each drive, then the breakout force. */
    public List<Check> all(Cylinder boom, Cylinder bucket) {
        Masses masses = Masses.of(range, boom, bucket);
        List<JointForces> onStopForces = holding(onStop, masses);
        List<JointForces> carriedForces = holding(carried, masses);
        List<Check> checks = new ArrayList<>(fit(Drive.BOOM, boom));
        checks.add(lift(Drive.BOOM, boom, onStopForces, carriedForces));
        checks.addAll(fit(Drive.BUCKET, bucket));
        checks.add(lift(Drive.BUCKET, bucket, onStopForces, carriedForces));
        checks.add(breakoutCheck(
                study.isOn(StudyValue.BUCKET_BREAKOUT_ONLY)
                        ? bucketBreakout(bucket)
                        : breakout(boom, bucket).force()));
        return checks;
    }

    /**
     * The cheap constraints that depend on one drive's cylinder alone: dead length, stroke, rod speed, buckling and its
     * own breakout force. The two lift constraints depend on the mass of both cylinders, so confirm a pair with {@link #all}.
     */
    public List<Check> screen(Drive drive, Cylinder cylinder) {
        List<Check> checks = new ArrayList<>(fit(drive, cylinder));
        if (drive == Drive.BUCKET) {
            checks.add(breakoutCheck(bucketBreakout(cylinder)));
        } else if (!study.isOn(StudyValue.BUCKET_BREAKOUT_ONLY)) {
            boomBreakout(cylinder).ifPresent(force -> checks.add(breakoutCheck(force)));
        }
        return checks;
    }

    public Breakout breakout(Cylinder boom, Cylinder bucket) {
        return new Breakout(bucketBreakout(bucket), boomBreakout(boom));
    }

    private List<Check> fit(Drive drive, Cylinder cylinder) {
        boolean boom = drive == Drive.BOOM;
        Requirements wanted = study.requirements();
        Travel travel = range.travel(drive);
        double time = boom ? Math.min(wanted.liftTime(), wanted.lowerTime()) : wanted.dumpTime();
        double thrust = cylinder.pistonArea() * study.hydraulics().workingPressure();
        return List.of(
                (boom ? Constraint.BOOM_DEAD_LENGTH : Constraint.BUCKET_DEAD_LENGTH)
                        .check(travel.shortest() - travel.stroke() - cylinder.deadLength(), cylinder.deadLength()),
                (boom ? Constraint.BOOM_STROKE : Constraint.BUCKET_STROKE)
                        .check(cylinder.maxStroke() - travel.stroke(), cylinder.maxStroke()),
                (boom ? Constraint.BOOM_ROD_SPEED : Constraint.BUCKET_ROD_SPEED)
                        .check(
                                wanted.maxRodSpeed() - PEAK_OVER_MEAN_SPEED * travel.stroke() / time,
                                wanted.maxRodSpeed()),
                (boom ? Constraint.BOOM_BUCKLING : Constraint.BUCKET_BUCKLING)
                        .check(bucklingLoad(cylinder, travel.longest()) / wanted.bucklingSafety() - thrust, thrust));
    }

    /** Euler's load for a slender rod, Tetmajer's for a stout one. */
    private double bucklingLoad(Cylinder cylinder, double length) {
        Structure steel = study.structure();
        double slenderness = 4 * length / cylinder.rod();
        double euler = Math.PI * Math.PI * steel.youngModulus() / (slenderness * slenderness);
        boolean elastic = euler < PROPORTIONAL_OVER_YIELD * steel.rodYield();
        return (elastic ? euler : TETMAJER_STRESS - TETMAJER_SLOPE * slenderness) * cylinder.rodArea();
    }

    private List<JointForces> holding(List<Pose> poses, Masses masses) {
        List<JointForces> forces = new ArrayList<>(poses.size());
        for (Pose pose : poses) {
            forces.add(masses.weights(pose, study.payload()).balance(pose));
        }
        return forces;
    }

    private Check lift(
            Drive drive, Cylinder cylinder, List<JointForces> onStopForces, List<JointForces> carriedForces) {
        double pressure = study.machine().cylinders(drive) * study.hydraulics().workingPressure();
        double push = pressure * cylinder.pistonArea();
        double pull = pressure * cylinder.annulusArea();
        ToDoubleFunction<JointForces> spare =
                forces -> Math.min(push - forces.drive(drive), forces.drive(drive) + pull);
        double margin = Math.min(
                Samples.of(onStopForces, spare).least(),
                Samples.of(carriedForces, spare).least());
        return (drive == Drive.BOOM ? Constraint.BOOM_LIFT : Constraint.BUCKET_LIFT).check(margin, push);
    }

    private Check breakoutCheck(double force) {
        Requirements wanted = study.requirements();
        return Constraint.BREAKOUT.check(
                force - (wanted.breakoutForce() - wanted.breakoutTolerance()), wanted.breakoutForce());
    }

    private double bucketBreakout(Cylinder cylinder) {
        return Loader.torque(study, cylinder, onGround)
                / study.machine().bucket().breakoutArm();
    }

    private OptionalDouble boomBreakout(Cylinder cylinder) {
        Machine machine = study.machine();
        double hold = machine.boomCylinders()
                * cylinder.pistonArea()
                * study.hydraulics().holdingPressure();
        double arm = onGround.o4().x()
                - onGround.o3().x()
                + machine.bucket().breakoutArm() * (1 - onGround.couplingLever() / onGround.lever(Drive.BUCKET));
        return arm > 0 ? OptionalDouble.of(hold * onGround.lever(Drive.BOOM) / arm) : OptionalDouble.empty();
    }
}
