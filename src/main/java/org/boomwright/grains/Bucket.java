package org.boomwright.grains;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/**
 * A shell without thickness or side plates.
 *
 * @param profile from the cutting edge, which is its origin, to the top lip; x points forward along the floor
 */
public record Bucket(List<Vec2> profile, double width) {
    /** From hinge to cutting edge, of the bucket for which the reference pile and the materials are sized. */
    public static final double REFERENCE_LENGTH = 1.285;

    private static final int MOST_POINTS = 200;
    /** As a share of the bucket's size: a real edge or heel scrapes the ground a little. */
    private static final double DEEPEST = 0.1;

    public Bucket {
        Require.between("bucketWidth_m", width, 0.01, 100);
        profile = List.copyOf(profile);
        if (profile.size() < 2 || profile.size() > MOST_POINTS) {
            throw new InputException("profile", "needs 2 to " + MOST_POINTS + " points, but has " + profile.size());
        }
        for (int i = 1; i < profile.size(); i++) {
            if (profile.get(i).distanceTo(profile.get(i - 1)) < 1e-6) {
                throw new InputException("profile", "point " + (i + 1) + " repeats the one before it");
            }
        }
    }

    /**
     * Raises an outline's floor and bevels its edge, since the ground would carry grains through a floor that lay on it.
     *
     * @param length from hinge to cutting edge
     */
    public static Bucket ofOutline(List<Vec2> outline, double length, double width) {
        double raised = 0.025 * length;
        List<Vec2> profile = new ArrayList<>(List.of(Vec2.ZERO, new Vec2(-4 * raised, raised)));
        outline.stream()
                .dropWhile(point -> point.x() > -5 * raised)
                .map(point -> new Vec2(point.x(), Math.max(raised, point.y())))
                .distinct()
                .forEach(profile::add);
        return new Bucket(profile, width);
    }

    private double size() {
        return profile.stream().mapToDouble(Vec2::length).max().orElseThrow();
    }

    /**
     * Refuses an interval in which the shell would pass through grains instead of pushing them.
     *
     * @param radiusSpeed that of a smallest radius in each step
     */
    void requireSlowEnough(BucketPose from, BucketPose to, double time, double radiusSpeed) {
        double way = Math.hypot(to.x() - from.x(), to.y() - from.y())
                + size() * Math.abs(to.floorAngle() - from.floorAngle());
        double fastest = 0.2 * radiusSpeed;
        if (way > fastest * Dig.INTERVAL) {
            throw new InputException(
                    "path",
                    "moves the bucket at up to " + Numbers.significant(way / Dig.INTERVAL, 3) + " m/s, "
                            + Numbers.fixed(time, 2) + " s after its start, but these grains and steps allow "
                            + Numbers.significant(fastest, 3) + " m/s");
        }
    }

    /** Refuses a pose in which the bucket is sunk into the ground, or reaches a wall at some x. */
    public void requireInDomain(BucketPose pose, double backWall) {
        List<Vec2> shell = profile.stream().map(pose::place).toList();
        if (!shell.stream().allMatch(point -> point.length() <= 2 * GrainPile.FARTHEST)) {
            throw new InputException("path", "leaves the domain: the bucket is too far from the origin");
        }
        if (shell.stream().anyMatch(point -> point.x() >= backWall)) {
            throw new InputException(
                    "path",
                    "leaves the domain: the bucket reaches the back wall at x = " + Numbers.significant(backWall, 4)
                            + " m; dig less far, or in a longer pile");
        }

        double lowest = shell.stream().mapToDouble(Vec2::y).min().orElseThrow();
        if (lowest < -DEEPEST * size()) {
            throw new InputException(
                    "path",
                    "leaves the domain: the bucket is " + Numbers.significant(-lowest, 3) + " m below the ground");
        }
    }
}
