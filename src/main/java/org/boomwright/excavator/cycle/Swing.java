package org.boomwright.excavator.cycle;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.MountedBearing;

/** The platform runs up to speed with a full bucket in a fixed pose. A stop is left out, as friction helps it. */
final class Swing {
    private static final int STEPS = 400;
    private static final double STEADY_SECONDS = 1;

    private Swing() {}

    static List<CycleSample> samples(Pose pose, double speed, double runUp, MountedBearing bearing) {
        Excavator machine = pose.machine();
        Move move = new Move(0, runUp, runUp + STEADY_SECONDS, 2 * runUp + STEADY_SECONDS);
        double angle = speed * (runUp + STEADY_SECONDS);
        double load = machine.bucketVolume() * machine.work().soilDensity();
        List<PointMass> masses = pose.masses();
        masses.add(new PointMass(
                Member.BUCKET, load, pose.point(Member.BUCKET, machine.bucket().centre()), 0));
        CycleSample.Soil soil = new CycleSample.Soil(Vector3D.ZERO, 0, load, false);
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> move.slowing() * step / STEPS)
                .mapToObj(time -> {
                    Motion motion = new Motion(
                            pose,
                            JointAngles.ZERO,
                            JointAngles.ZERO,
                            angle * move.progress(time),
                            angle * move.rate(time),
                            angle * move.acceleration(time));
                    return CycleSample.of(time, motion, masses, CycleSample.LEVEL_GRAVITY, soil, bearing);
                })
                .toList();
    }
}
