package org.boomwright.loader.criteria;

import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Assembly;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.forces.ForceLimits;
import org.boomwright.loader.forces.ForcePolygon;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.Chain;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.numerics.Quadrature;

/**
 * K2 and its unweighted form, in newtons. The mean over directions is exact; the mean over poses is a Gauss rule, split
 * wherever a weight or the working range has a kink.
 */
public record DiggingForce(double directed, double plain) {
    private static final double BOOM_SPACING = Math.toRadians(15);
    private static final double BUCKET_SPACING = Math.toRadians(18);
    private static final double DRAFT_COARSENESS = 3.5;
    private static final double DRAFT_SLIVER = Math.toRadians(10);
    private static final double QUARTER_TURN = Math.PI / 2;

    public static DiggingForce of(Loader loader) {
        return of(loader, Resolution.FULL);
    }

    /** A draft has fewer poses, and leaves the unweighted form at zero. */
    public static DiggingForce of(Loader loader, Resolution resolution) {
        boolean draft = resolution == Resolution.DRAFT;
        double coarseness = draft ? DRAFT_COARSENESS : 1;
        double sliver = draft ? DRAFT_SLIVER : 0;
        ForcePolygon polygon = new ForcePolygon();
        LoaderStudy study = loader.study();
        CriteriaSettings.Force settings = study.criteria().force();
        DirectionWeights directions = new DirectionWeights(settings);
        WorkingRange range = loader.range();
        Interval lift = range.keyPoses().lift();
        Interval zone = settings.bucketZone();
        double zoneEnd = settings.boomZoneEnd();
        double directed = 0;
        double plain = 0;
        double area = 0;
        for (Quadrature.Node boom : Quadrature.splitWithSlivers(
                lift, coarseness * BOOM_SPACING, sliver, range.keyPoses().carry(), zoneEnd, zoneEnd + QUARTER_TURN)) {
            Interval swing = range.floorAngles(boom.at());
            area += boom.weight() * swing.width();
            double boomWeight = fading(Math.max(0, boom.at() - zoneEnd));
            Chain.Boom raised = range.kinematics().chain().boomAt(boom.at());
            double toFloor = boom.at() + study.machine().bucket().floorAngle();
            double low = zone.min() + toFloor;
            double high = zone.max() + toFloor;
            for (Quadrature.Node floor : Quadrature.splitWithSlivers(
                    swing, coarseness * BUCKET_SPACING, sliver, low - QUARTER_TURN, low, high, high + QUARTER_TURN)) {
                double bucketAngle = floor.at() - toFloor;
                double poseWeight = boomWeight * fading(Math.abs(bucketAngle - zone.clamp(bucketAngle)));
                if (draft && poseWeight == 0) {
                    continue;
                }
                ChainPose pose =
                        Assembly.of(raised.atFloorAngle(floor.at())).orThrow().chain();
                polygon.trace(new ForceLimits(
                        loader, pose, study.payload(), study.hydraulics().workingPressure()));
                double share = boom.weight() / lift.width() * floor.weight() / swing.width();
                directed += share * poseWeight * directions.integral(polygon, pose.bucketAxis());
                plain += draft ? 0 : share * DirectionWeights.plainIntegral(polygon);
            }
        }
        double rangeWeight = area / (settings.referenceBoomRange() * settings.referenceBucketRange());
        return new DiggingForce(rangeWeight * directed / Angles.TURN, plain / Angles.TURN);
    }

    private static double fading(double outsideZone) {
        return outsideZone < QUARTER_TURN ? Math.cos(outsideZone) : 0;
    }
}
