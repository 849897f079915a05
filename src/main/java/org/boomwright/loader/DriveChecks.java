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
    private static final Constraint[] BOOM_FIT = {
        Constraint.BOOM_DEAD_LENGTH, Constraint.BOOM_STROKE, Constraint.BOOM_ROD_SPEED, Constraint.BOOM_BUCKLING
    };
    private static final Constraint[] BUCKET_FIT = {
        Constraint.BUCKET_DEAD_LENGTH, Constraint.BUCKET_STROKE, Constraint.BUCKET_ROD_SPEED, Constraint.BUCKET_BUCKLING
    };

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
        List<Check> checks = fit(Drive.BOOM, boom);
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
        List<Check> checks = fit(drive, cylinder);
        ownBreakout(drive, cylinder).ifPresent(force -> checks.add(breakoutCheck(force)));
        return checks;
    }

    public Breakout breakout(Cylinder boom, Cylinder bucket) {
        return new Breakout(bucketBreakout(bucket), boomBreakout(boom));
    }

    /** What {@link #screen} misses in all, as {@link Check#totalViolation} counts it, at a fraction of the cost. */
    public double screenViolation(Drive drive, Cylinder cylinder) {
        double[] margins = fitMargins(drive, cylinder);
        double violation = 0;
        for (int index = 0; index < margins.length; index += 2) {
            violation += Math.max(0, -margins[index] / margins[index + 1]);
        }
        OptionalDouble force = ownBreakout(drive, cylinder);
        return violation
                + (force.isPresent() ? breakoutCheck(force.getAsDouble()).violation() : 0);
    }

    private OptionalDouble ownBreakout(Drive drive, Cylinder cylinder) {
        if (drive == Drive.BUCKET) {
            return OptionalDouble.of(bucketBreakout(cylinder));
        }
        return study.isOn(StudyValue.BUCKET_BREAKOUT_ONLY) ? OptionalDouble.empty() : boomBreakout(cylinder);
    }

    private List<Check> fit(Drive drive, Cylinder cylinder) {
        Constraint[] constraints = drive == Drive.BOOM ? BOOM_FIT : BUCKET_FIT;
        double[] margins = fitMargins(drive, cylinder);
        List<Check> checks = new ArrayList<>();
        for (int index = 0; index < constraints.length; index++) {
            checks.add(constraints[index].check(margins[2 * index], margins[2 * index + 1]));
        }
        return checks;
    }

    /** For dead length, stroke, rod speed and buckling in turn: the margin, and its scale. */
    private double[] fitMargins(Drive drive, Cylinder cylinder) {
        Requirements wanted = study.requirements();
        Travel travel = range.travel(drive);
        double stroke = travel.stroke();
        double time = drive == Drive.BOOM ? Math.min(wanted.liftTime(), wanted.lowerTime()) : wanted.dumpTime();
        double thrust = cylinder.pistonArea() * study.hydraulics().workingPressure();
        double deadLength = travel.shortest() - stroke - cylinder.deadLength();
        double speed = wanted.maxRodSpeed() - PEAK_OVER_MEAN_SPEED * stroke / time;
        Structure steel = study.structure();
        double buckling = cylinder.bucklingLoad(travel.longest(), steel.youngModulus(), steel.rodYield())
                        / wanted.bucklingSafety()
                - thrust;
        return new double[] {
            deadLength,
            cylinder.deadLength(),
            cylinder.maxStroke() - stroke,
            cylinder.maxStroke(),
            speed,
            wanted.maxRodSpeed(),
            buckling,
            thrust
        };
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
