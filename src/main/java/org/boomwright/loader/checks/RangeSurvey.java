package org.boomwright.loader.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Assembly;
import org.boomwright.loader.Jam;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.Travel;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.Chain;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Miss;
import org.boomwright.loader.mechanism.Placement;
import org.boomwright.loader.numerics.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Walks round the edge of a working range. The edge is enough for every type: the pins before the cylinder depend on θ3
 * alone and those after it on θ4 alone, both of which take all their values on the edge. At a given θ3 the angle between
 * the cylinder and its arm moves one way with the cylinder's length, so it is worst at one end of the bucket's swing.
 * Along the edge, the least angle is followed down between the samples.
 */
public final class RangeSurvey {
    private static final int CARRIED_STEPS = 32;
    private static final int DUMPED_STEPS = 12;
    private static final int SWING_STEPS = 8;
    private static final int STOP_STEPS = 2;

    /** A draft takes half the steps. */
    private final int stride;

    private final Linkage linkage;
    private final Chain chain;
    private final Requirements wanted;
    private final KeyPoses key;
    private double leastSine = 1;
    private double leastSlack = Double.MAX_VALUE;
    private @Nullable Miss widestMiss;
    private double widestSpill = -1;

    /**
     * What a linkage that assembles does over its range.
     *
     * @param carried at equal steps of θ3 from carry to top, with the bucket cylinder held rolled back
     * @param slack the least by which a link is from not fitting
     */
    public record Findings(Travel bucketTravel, List<Pose> carried, double transmissionAngle, double slack) {}

    public RangeSurvey(Linkage linkage, Chain chain, Requirements wanted, KeyPoses key, Resolution resolution) {
        this.stride = resolution == Resolution.DRAFT ? 2 : 1;
        this.linkage = linkage;
        this.chain = chain;
        this.wanted = wanted;
        this.key = key;
    }

    /** Empty if the linkage does not assemble; {@link #jam()} then says why. */
    public Optional<Findings> run() {
        double dumpAngle = wanted.dumpAngle();
        double stopAngle = wanted.carryAngle() + key.lowest() - key.carry();
        Interval lift = key.lift();
        DoubleFunction<Placement> dumping = share -> chain.atFloorAngle(lift.at(share), dumpAngle);
        List<ChainPose> dumped = walk(DUMPED_STEPS / stride, dumping);
        Chain.Boom lowest = chain.boomAt(key.lowest());
        walk(SWING_STEPS / stride, share -> lowest.atFloorAngle(dumpAngle + share * (stopAngle - dumpAngle)));
        List<ChainPose> onStop = walk(STOP_STEPS, share -> {
            double below = (1 - share) * (key.carry() - key.lowest());
            return chain.atFloorAngle(key.carry() - below, wanted.carryAngle() - below);
        });
        if (jammed()) {
            return Optional.empty();
        }
        double back = onStop.get(STOP_STEPS).bucketCylinderLength();
        Interval carrying = new Interval(key.carry(), key.top());
        List<ChainPose> carried = walk(CARRIED_STEPS / stride, share -> rolledBack(carrying.at(share), back));
        if (jammed()) {
            return Optional.empty();
        }
        Chain.Boom top = chain.boomAt(key.top());
        Interval topSwing =
                new Interval(dumpAngle, carried.get(carried.size() - 1).floorAngle());
        walk(SWING_STEPS / stride, share -> top.atFloorAngle(topSwing.at(share)));
        Travel travel = chain.type().pistonSideDigs()
                ? new Travel(least(dumped, dumping, ChainPose::bucketCylinderLength), back)
                : new Travel(back, -least(dumped, dumping, pose -> -pose.bucketCylinderLength()));
        List<Pose> lifted = carried.stream().map(Pose::new).toList();
        return jammed()
                ? Optional.empty()
                : Optional.of(new Findings(travel, lifted, Math.asin(Math.max(-1, leastSine)), leastSlack));
    }

    /** The widest gap that the survey has met, which tells a search more than the first. */
    public Jam jam() {
        return widestMiss != null && widestMiss.gap() >= widestSpill
                ? (Jam) Assembly.of(widestMiss)
                : new Jam(Jam.Cause.BUCKET_SPILLS, widestSpill);
    }

    private boolean jammed() {
        return widestMiss != null || widestSpill >= 0;
    }

    private Placement rolledBack(double boomAngle, double cylinderLength) {
        Placement placement = chain.atCylinderLength(boomAngle, cylinderLength);
        if (placement instanceof ChainPose pose && pose.floorAngle() <= wanted.dumpAngle()) {
            double bucketArm = linkage.geometry().get(Geometry.Polar.BUCKET_PIN.radius());
            widestSpill = Math.max(widestSpill, (wanted.dumpAngle() - pose.floorAngle()) * bucketArm);
        }
        return placement;
    }

    private List<ChainPose> walk(int steps, DoubleFunction<Placement> edge) {
        List<ChainPose> poses = new ArrayList<>(steps + 1);
        for (int step = 0; step <= steps; step++) {
            ChainPose pose = visit(edge.apply((double) step / steps));
            if (pose != null) {
                poses.add(pose);
            }
        }
        if (!jammed()) {
            leastSine = Math.min(leastSine, least(poses, edge, ChainPose::transmissionSine));
        }
        return poses;
    }

    private double least(List<ChainPose> poses, DoubleFunction<Placement> edge, ToDoubleFunction<ChainPose> measure) {
        return Samples.of(poses, measure).least(share -> {
            ChainPose pose = visit(edge.apply(share));
            return pose == null ? Double.MAX_VALUE : measure.applyAsDouble(pose);
        });
    }

    private @Nullable ChainPose visit(Placement placement) {
        if (placement instanceof ChainPose pose) {
            // A draft needs only to know that the links fit.
            leastSlack = stride > 1 ? 0 : Math.min(leastSlack, chain.slack(pose));
            return pose;
        }
        if (placement instanceof Miss miss && (widestMiss == null || miss.gap() > widestMiss.gap())) {
            widestMiss = miss;
        }
        return null;
    }
}
