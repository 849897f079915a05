package org.boomwright.grains;

import java.util.List;

/** What the grains do to the bucket, their weight and inertia included. The moment is anticlockwise about the edge. */
public record BucketLoad(double fx, double fy, double moment) {
    public static final BucketLoad NONE = new BucketLoad(0, 0, 0);

    static BucketLoad mean(List<BucketLoad> loads) {
        return loads.stream().reduce(NONE, BucketLoad::plus).times(1.0 / Math.max(1, loads.size()));
    }

    BucketLoad plus(BucketLoad other) {
        return new BucketLoad(fx + other.fx, fy + other.fy, moment + other.moment);
    }

    BucketLoad times(double factor) {
        return new BucketLoad(factor * fx, factor * fy, factor * moment);
    }
}
