package org.boomwright.loader.criteria;

import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hodograph;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.numerics.Quadrature;

/**
 * K2 and its unweighted form, in newtons. The mean over directions is exact; the mean over poses is a Gauss rule, split
 * wherever a weight or the working range has a kink.
 */
public record DiggingForce(double directed, double plain) {
    private static final double BOOM_SPACING = Math.toRadians(15);
    private static final double BUCKET_SPACING = Math.toRadians(18);
    private static final double QUARTER_TURN = Math.PI / 2;

    public static DiggingForce of(Loader loader) {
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
        for (Quadrature.Node boom :
                Quadrature.splitAt(lift, BOOM_SPACING, range.keyPoses().carry(), zoneEnd, zoneEnd + QUARTER_TURN)) {
            Interval swing = range.floorAngles(boom.at());
            area += boom.weight() * swing.width();
            double boomWeight = fading(Math.max(0, boom.at() - zoneEnd));
            double toFloor = boom.at() + study.machine().bucket().floorAngle();
            double low = zone.min() + toFloor;
            double high = zone.max() + toFloor;
            for (Quadrature.Node floor :
                    Quadrature.splitAt(swing, BUCKET_SPACING, low - QUARTER_TURN, low, high, high + QUARTER_TURN)) {
                Pose pose = range.pose(boom.at(), floor.at());
                double share = boom.weight() / lift.width() * floor.weight() / swing.width();
                double poseWeight = boomWeight * fading(Math.abs(pose.bucketAngle() - zone.clamp(pose.bucketAngle())));
                for (Hodograph.Edge edge :
                        loader.hodograph(pose, study.payload()).edges()) {
                    plain += share * DirectionWeights.plainIntegral(edge.from(), edge.to());
                    if (poseWeight > 0) {
                        directed += share * poseWeight * directions.integral(edge, pose.bucketAxis());
                    }
                }
            }
        }
        double rangeWeight = area / (settings.referenceBoomRange() * settings.referenceBucketRange());
        return new DiggingForce(rangeWeight * directed / Angles.TURN, plain / Angles.TURN);
    }

    private static double fading(double outsideZone) {
        return outsideZone < QUARTER_TURN ? Math.cos(outsideZone) : 0;
    }
}
