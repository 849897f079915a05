package org.boomwright.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.numerics.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Walks round the edge of a working range. The edge is enough: the boom's triangle depends on θ3 alone and the link's
 * four-bar on θ4 alone, both of which take all their values on the edge, and at a given θ3 the angle between cylinder
 * and rocker is worst at one end of the bucket's swing.
 */
final class RangeSurvey {
    private static final int CARRIED_STEPS = 32;
    private static final int DUMPED_STEPS = 12;
    private static final int SWING_STEPS = 8;
    private static final int STOP_STEPS = 2;

    private final LoaderStudy study;
    private final Linkage linkage;
    private final Kinematics kinematics;
    private final KeyPoses key;
    private double leastSine = 1;
    private double leastSlack = Double.MAX_VALUE;
    private @Nullable Jam worstJam;

    RangeSurvey(LoaderStudy study, Linkage linkage) {
        this.study = study;
        this.linkage = linkage;
        this.kinematics = new Kinematics(study.machine(), linkage);
        this.key = study.keyPoses();
    }

    GeometryChecks run() {
        double carryAngle = study.requirements().carryAngle();
        double dumpAngle = study.requirements().dumpAngle();
        double stopAngle = carryAngle + key.lowest() - key.carry();

        DoubleFunction<Assembly> dumping =
                share -> kinematics.atFloorAngle(key.lift().at(share), dumpAngle);
        List<Pose> dumped = walk(DUMPED_STEPS, dumping);
        walk(SWING_STEPS, share -> kinematics.atFloorAngle(key.lowest(), dumpAngle + share * (stopAngle - dumpAngle)));
        List<Pose> onStop = walk(STOP_STEPS, share -> {
            double below = (1 - share) * (key.carry() - key.lowest());
            return kinematics.atFloorAngle(key.carry() - below, carryAngle - below);
        });
        if (worstJam != null) {
            return GeometryChecks.jammed(study, worstJam);
        }

        double longest = onStop.get(STOP_STEPS).cylinderLength(Drive.BUCKET);
        Interval carrying = new Interval(key.carry(), key.top());
        List<Pose> carried = walk(CARRIED_STEPS, share -> rolledBack(carrying.at(share), longest));
        if (worstJam != null) {
            return GeometryChecks.jammed(study, worstJam);
        }

        Interval topSwing = new Interval(dumpAngle, carried.get(CARRIED_STEPS).floorAngle());
        walk(SWING_STEPS, share -> kinematics.atFloorAngle(key.top(), topSwing.at(share)));
        double shortest = least(dumped, dumping, pose -> pose.cylinderLength(Drive.BUCKET));
        if (worstJam != null) {
            return GeometryChecks.jammed(study, worstJam);
        }
        double transmissionAngle = Math.asin(Math.max(-1, leastSine));
        return GeometryChecks.assembled(
                new WorkingRange(
                        study, linkage, kinematics, key, new Travel(shortest, longest), carried, transmissionAngle),
                leastSlack);
    }

    private Assembly rolledBack(double boomAngle, double cylinderLength) {
        Assembly assembly = kinematics.atCylinderLength(boomAngle, cylinderLength);
        double dumpAngle = study.requirements().dumpAngle();
        return assembly instanceof Pose pose && pose.floorAngle() <= dumpAngle
                ? new Jam(Jam.Cause.BUCKET_SPILLS, (dumpAngle - pose.floorAngle()) * linkage.bucketArm())
                : assembly;
    }

    /** Goes on past a jam, because the widest gap tells a search more than the first. */
    private List<Pose> walk(int steps, DoubleFunction<Assembly> edge) {
        List<Pose> poses = new ArrayList<>(steps + 1);
        for (int step = 0; step <= steps; step++) {
            visit(edge.apply((double) step / steps)).ifPresent(poses::add);
        }
        if (worstJam == null) {
            leastSine = Math.min(leastSine, least(poses, edge, Pose::transmissionSine));
        }
        return poses;
    }

    private double least(List<Pose> poses, DoubleFunction<Assembly> edge, ToDoubleFunction<Pose> measure) {
        return Samples.of(poses, measure)
                .least(share ->
                        visit(edge.apply(share)).map(measure::applyAsDouble).orElse(Double.MAX_VALUE));
    }

    private Optional<Pose> visit(Assembly assembly) {
        if (assembly instanceof Pose pose) {
            double link = linkage.linkLength();
            leastSlack = Math.min(
                    leastSlack,
                    Math.min(
                            Circles.slack(pose.o5(), linkage.rockerLinkArm(), pose.o46(), link),
                            Circles.slack(pose.o4(), linkage.bucketArm(), pose.o56(), link)));
        } else if (assembly instanceof Jam jam && (worstJam == null || jam.gap() > worstJam.gap())) {
            worstJam = jam;
        }
        return assembly.pose();
    }
}
