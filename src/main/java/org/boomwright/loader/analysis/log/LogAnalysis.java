package org.boomwright.loader.analysis.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;

/**
 * The drive moments and the force on the cutting edge at each sample of a log, from the static moment balances of bucket
 * and boom. Its arrays are shared, and hold NaN where a value cannot be found.
 */
public final class LogAnalysis {
    /** Nearer to a straight line than this, errors of pressure grow more than elevenfold. */
    private static final double LEAST_SINE = Math.sin(Math.toRadians(5));
    /** This close to fully rolled back, the stop may carry load that the pressures do not show. */
    private static final double STOP_CLEARANCE = Math.toRadians(2);

    /** More than this share of unreachable poses points to a wrong unit, column or variant. */
    private static final double SUSPICIOUS_SHARE = 0.02;

    private final Loader loader;
    private final FieldLog log;
    private final double leastForce;
    private final Reading[] readings;
    private final double[] boomMoment;
    private final double[] bucketMoment;
    private final double[] forward;
    private final double[] upward;
    private final double[] direction;

    /** Forces below {@code leastForce} do not count as digging. */
    public LogAnalysis(Loader loader, FieldLog log, double leastForce) {
        this.loader = loader;
        this.log = log;
        this.leastForce = leastForce;
        readings = new Reading[log.size()];
        boomMoment = unknown();
        bucketMoment = unknown();
        forward = unknown();
        upward = unknown();
        direction = unknown();
        Arrays.setAll(readings, this::solve);
    }

    /** A tenth of the breakout force, to 0.1 kN. */
    public static double usualLeastForce(LoaderStudy study) {
        return Math.rint(study.requirements().breakoutForce() / 1e3) * 100;
    }

    /** NaN if no sample is digging. */
    public double peakDiggingForce() {
        return IntStream.range(0, readings.length)
                .filter(sample -> readings[sample] == Reading.DIGGING)
                .mapToDouble(sample -> Math.hypot(forward[sample], upward[sample]))
                .max()
                .orElse(Double.NaN);
    }

    /** Which samples were left out, and why. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        long unreachable = count(Reading.UNREACHABLE);
        if (unreachable > 0) {
            remarks.add("This linkage cannot take the logged pose in " + unreachable
                    + " of the samples, which are left out."
                    + (unreachable > SUSPICIOUS_SHARE * readings.length
                            ? " Check the variant, and the columns and units of the angles."
                            : ""));
        }
        if (count(Reading.INCOMPLETE) > 0) {
            remarks.add("A value is missing in " + count(Reading.INCOMPLETE) + " of the samples, which are left out.");
        }
        return remarks;
    }

    public FieldLog log() {
        return log;
    }

    public Reading reading(int sample) {
        return readings[sample];
    }

    public long count(Reading reading) {
        return Arrays.stream(readings).filter(reading::equals).count();
    }

    public double[] moments(Drive drive) {
        return drive == Drive.BOOM ? boomMoment : bucketMoment;
    }

    /** Wx. */
    public double[] forwardForces() {
        return forward;
    }

    /** Wy. */
    public double[] upwardForces() {
        return upward;
    }

    /** θw in 0…2π from the line O4–Ow, for the digging samples only. */
    public double[] directions() {
        return direction;
    }

    private Reading solve(int sample) {
        double boomAngle = log.values(Channel.BOOM_ANGLE)[sample];
        double floorAngle = log.values(Channel.FLOOR_ANGLE)[sample];
        double boomForce = driveForce(Drive.BOOM, Channel.BOOM_PISTON, Channel.BOOM_ROD, sample);
        double bucketForce = driveForce(Drive.BUCKET, Channel.BUCKET_PISTON, Channel.BUCKET_ROD, sample);
        double payload = log.has(Channel.PAYLOAD) ? log.values(Channel.PAYLOAD)[sample] : 0;
        if (Double.isNaN(boomAngle + floorAngle + boomForce + bucketForce + payload)) {
            return Reading.INCOMPLETE;
        }
        if (!(loader.range().kinematics().atFloorAngle(boomAngle, floorAngle) instanceof Pose pose)
                || pose.transmissionAngle() <= 0) {
            return Reading.UNREACHABLE;
        }
        boomMoment[sample] = boomForce * pose.lever(Drive.BOOM);
        bucketMoment[sample] = bucketForce * pose.lever(Drive.BUCKET);
        if (Math.abs(pose.boomAxis().cross(pose.bucketAxis())) < LEAST_SINE) {
            return Reading.SINGULAR;
        }
        JointForces weights = loader.forces(pose, payload, Vec2.ZERO);
        Vec2 force = edgeForce(pose, boomForce - weights.boomDrive(), bucketForce - weights.bucketDrive());
        forward[sample] = force.x();
        upward[sample] = force.y();
        if (force.length() < leastForce || !inDiggingPose(pose)) {
            return Reading.NOT_DIGGING;
        }
        direction[sample] = Angles.positive(force.angle() - boomAngle - pose.bucketAngle());
        return Reading.DIGGING;
    }

    /** The force whose moments about O3 and O4 these drive forces balance. */
    private static Vec2 edgeForce(Pose pose, double boomForce, double bucketForce) {
        Vec2 fromPivot = pose.ow().minus(pose.o3());
        Vec2 fromHinge = pose.ow().minus(pose.o4());
        double aboutPivot = -boomForce * pose.lever(Drive.BOOM) - bucketForce * pose.couplingLever();
        double aboutHinge = -bucketForce * pose.lever(Drive.BUCKET);
        return fromHinge.times(aboutPivot).minus(fromPivot.times(aboutHinge)).times(1 / fromPivot.cross(fromHinge));
    }

    private boolean inDiggingPose(Pose pose) {
        WorkingRange range = loader.range();
        return pose.boomAngle() <= loader.study().criteria().force().boomZoneEnd()
                && pose.floorAngle()
                        < range.floorAngles(range.keyPoses().lift().clamp(pose.boomAngle()))
                                        .max()
                                - STOP_CLEARANCE;
    }

    private double driveForce(Drive drive, Channel piston, Channel rod, int sample) {
        return loader.pushArea(drive) * log.values(piston)[sample] - loader.pullArea(drive) * log.values(rod)[sample];
    }

    private double[] unknown() {
        double[] values = new double[log.size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
