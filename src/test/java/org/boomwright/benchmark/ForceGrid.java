package org.boomwright.benchmark;

import java.util.List;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hodograph;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.criteria.DiggingForce;

/**
 * K2 as the publication computes it: the possible force summed over a grid of poses and directions. It is the yardstick
 * for the closed form, so it wastes nothing: the statics are solved once a pose, and directions and weights once in all.
 */
public final class ForceGrid {
    private ForceGrid() {}

    static DiggingForce published(Loader loader) {
        return sum(loader, 200, 100, 360);
    }

    public static DiggingForce sum(Loader loader, int boomSteps, int bucketSteps, int directionSteps) {
        CriteriaSettings.Force settings = loader.study().criteria().force();
        Vec2[] directions = new Vec2[directionSteps];
        double[] weights = new double[directionSteps];
        for (int step = 0; step < directionSteps; step++) {
            double angle = Angles.TURN * (step + 0.5) / directionSteps;
            directions[step] = Vec2.unit(angle);
            weights[step] = directionWeight(settings, angle);
        }
        Interval lift = loader.range().keyPoses().lift();
        double directed = 0;
        double plain = 0;
        double meanSwing = 0;
        for (int row = 0; row < boomSteps; row++) {
            double boomAngle = lift.at((row + 0.5) / boomSteps);
            Interval swing = loader.range().floorAngles(boomAngle);
            meanSwing += swing.width() / boomSteps;
            for (int column = 0; column < bucketSteps; column++) {
                Pose pose = loader.range().pose(boomAngle, swing.at((column + 0.5) / bucketSteps));
                Hodograph limits = loader.hodograph(pose, loader.study().payload());
                double poseWeight = fading(Math.max(0, boomAngle - settings.boomZoneEnd()))
                        * fading(pose.bucketAngle() - settings.bucketZone().clamp(pose.bucketAngle()));
                for (int step = 0; step < directionSteps; step++) {
                    double force = limits.along(directions[step].rotatedBy(pose.bucketAxis()))
                            .force();
                    plain += force;
                    directed += poseWeight * weights[step] * force;
                }
            }
        }
        double count = (double) boomSteps * bucketSteps * directionSteps;
        double rangeWeight =
                lift.width() * meanSwing / (settings.referenceBoomRange() * settings.referenceBucketRange());
        return new DiggingForce(rangeWeight * directed / count, plain / count);
    }

    private static double fading(double angle) {
        return Math.max(0, Math.cos(angle));
    }

    private static double directionWeight(CriteriaSettings.Force settings, double direction) {
        List<Double> limits = settings.directionLimits();
        double angle = limits.get(0) + Angles.positive(direction - limits.get(0));
        if (angle <= limits.get(1)) {
            return settings.directionFloor();
        }
        if (angle >= limits.get(2) && angle <= limits.get(3)) {
            return 1;
        }
        double away = angle < limits.get(2) ? angle - limits.get(1) : limits.get(0) + Angles.TURN - angle;
        return away >= Math.PI / 2 ? 1 : Math.min(1, settings.directionFloor() / Math.cos(away));
    }
}
