package org.boomwright.excavator.cycle;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.boomwright.excavator.CylinderLengths;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * Works a measured cycle back to the digging force: what the drives deliver beyond the attachment's own weight and
 * inertia must have gone into the soil. The weight of the soil in the bucket is therefore part of that force.
 */
public final class LogAnalysis {
    /** The rows at each end that the differences use up. */
    static final int MARGIN = 2;

    private static final double STEP_TOLERANCE = 0.02;
    private static final double LEAST_REACH = 0.1;

    private final Excavator machine;
    private final List<LogRow> rows;
    private final LogSetup setup;
    private final double step;
    private final List<JointAngles> angles;

    private LogAnalysis(Excavator machine, List<LogRow> rows, LogSetup setup) {
        this.machine = machine;
        this.rows = rows;
        this.setup = setup;
        step = evenStep(rows);
        angles = rows.stream().map(row -> pose(machine, row).angles()).toList();
    }

    /** Refuses uneven time steps and lengths that do not assemble, naming the row. */
    public static void check(Excavator machine, List<LogRow> rows) {
        evenStep(rows);
        rows.forEach(row -> pose(machine, row));
    }

    /** Refuses what {@link #check} refuses. */
    public static CycleResult analyse(Excavator machine, List<LogRow> rows, LogSetup setup, MountedBearing bearing) {
        LogAnalysis analysis = new LogAnalysis(machine, rows, setup);
        // Samples are worked out when asked for: those of an hour's log would fill hundreds of megabytes.
        List<CycleSample> samples = new AbstractList<>() {
            @Override
            public CycleSample get(int index) {
                return analysis.sample(Objects.checkIndex(index, size()) + MARGIN, bearing);
            }

            @Override
            public int size() {
                return rows.size() - 2 * MARGIN;
            }
        };
        return new CycleResult(samples, List.of());
    }

    private CycleSample sample(int index, MountedBearing bearing) {
        LogRow row = rows.get(index);
        Motion motion = motion(index);
        Pose pose = motion.pose();
        List<PointMass> masses = pose.masses();
        Vector3D gravity = gravity(row);
        RigidBodyLoads own = new RigidBodyLoads(motion, masses, gravity);

        Vec2 first = pose.tip().minus(pose.joint(setup.firstJoint()));
        Vec2 second = pose.tip().minus(pose.joint(setup.secondJoint()));
        boolean illDetermined =
                Math.abs(first.cross(second)) <= Math.sin(setup.leastAngle()) * first.length() * second.length()
                        || Math.abs(pose.tip().x()) < LEAST_REACH;
        Vector3D force = Vector3D.ZERO;
        if (!illDetermined) {
            double firstSurplus = driveTorque(setup.firstJoint(), pose, row) + own.momentAtJoint(setup.firstJoint());
            double secondSurplus = driveTorque(setup.secondJoint(), pose, row) + own.momentAtJoint(setup.secondJoint());
            Vec2 inPlane =
                    first.times(secondSurplus).minus(second.times(firstSurplus)).times(1 / first.cross(second));
            double side = (slewTorque(row) + own.total().my()) / pose.tip().x();
            force = new Vector3D(inPlane.x(), inPlane.y(), side);
        }
        return CycleSample.of(
                row.time(), motion, masses, gravity, new CycleSample.Soil(force, 0, 0, illDetermined), bearing);
    }

    private double driveTorque(Member member, Pose pose, LogRow row) {
        double torque = pose.momentArm(member) * cylinderForce(member, row);
        return member == Member.STICK
                ? torque + pose.bucketCylinderArmOnStick() * cylinderForce(Member.BUCKET, row)
                : torque;
    }

    private double cylinderForce(Member member, LogRow row) {
        LogRow.Pressures pressures = row.pressures(member);
        return machine.cylinder(member).force(pressures.first(), pressures.second());
    }

    private double slewTorque(LogRow row) {
        double perMotor = setup.motorDisplacement()
                * (row.slewMotor().first() - row.slewMotor().second())
                / Angles.TURN;
        return machine.driveLayout().drives() * setup.gearRatio() * setup.ringRatio() * perMotor;
    }

    /** A tilted undercarriage only turns gravity. */
    private Vector3D gravity(LogRow row) {
        double tilt = 0;
        if (setup.tiltSensorDistance().isPresent()) {
            double toEdge = Math.copySign(machine.undercarriage().length() / 2, row.lift());
            tilt = row.lift() == 0
                    ? 0
                    : -Math.atan(row.lift() / (setup.tiltSensorDistance().getAsDouble() + toEdge));
        }
        return new Vector3D(
                        Math.sin(tilt) * Math.cos(row.slewAngle()),
                        Math.cos(tilt),
                        Math.sin(tilt) * Math.sin(row.slewAngle()))
                .scalarMultiply(-Gravity.G);
    }

    private Motion motion(int index) {
        IntToDoubleFunction slew = i -> rows.get(i).slewAngle();
        IntToDoubleFunction boom = i -> angles.get(i).boom();
        IntToDoubleFunction stick = i -> angles.get(i).stick();
        IntToDoubleFunction bucket = i -> angles.get(i).bucket();
        return new Motion(
                pose(machine, rows.get(index)),
                new JointAngles(rate(boom, index), rate(stick, index), rate(bucket, index)),
                new JointAngles(acceleration(boom, index), acceleration(stick, index), acceleration(bucket, index)),
                slew.applyAsDouble(index),
                rate(slew, index),
                acceleration(slew, index));
    }

    private double rate(IntToDoubleFunction angle, int index) {
        return change(angle, index - 1, index + 1) / (2 * step);
    }

    private double acceleration(IntToDoubleFunction angle, int index) {
        return (change(angle, index, index + 2) - change(angle, index - 2, index)) / (4 * step * step);
    }

    /** The short way round, since a slewing encoder jumps from 360° to 0°. */
    private static double change(IntToDoubleFunction angle, int from, int to) {
        return Angles.signed(angle.applyAsDouble(to) - angle.applyAsDouble(from));
    }

    private static Pose pose(Excavator machine, LogRow row) {
        CylinderLengths lengths = row.lengths();
        return machine.pose(lengths)
                .orElseThrow(() -> new InputException(
                        "row " + row.row(),
                        "the machine cannot be assembled with cylinder lengths of " + Numbers.plain(lengths.boom())
                                + " (boom), " + Numbers.plain(lengths.stick()) + " (stick) and "
                                + Numbers.plain(lengths.bucket())
                                + " m (bucket); check the units, and that the log is of this machine"));
    }

    /** Each step is held against the median, so that the row that is named is the odd one even if it comes first. */
    private static double evenStep(List<LogRow> rows) {
        if (rows.size() <= 2 * MARGIN) {
            throw new InputException("log", "needs at least " + (2 * MARGIN + 1) + " rows, but has " + rows.size());
        }
        double[] steps = IntStream.range(1, rows.size())
                .mapToDouble(i -> rows.get(i).time() - rows.get(i - 1).time())
                .toArray();
        double usual = new Median().evaluate(steps);
        for (int i = 0; i < steps.length; i++) {
            String place = "row " + rows.get(i + 1).row();
            if (steps[i] < 1e-6) {
                throw new InputException(place, "its time must be later than that of the row before");
            }
            if (Math.abs(steps[i] - usual) > STEP_TOLERANCE * usual) {
                throw new InputException(
                        place,
                        "the time step is " + Numbers.significant(steps[i], 6) + " s here, but "
                                + Numbers.significant(usual, 6) + " s elsewhere; a log needs even steps");
            }
        }
        return (rows.get(rows.size() - 1).time() - rows.get(0).time()) / steps.length;
    }
}
