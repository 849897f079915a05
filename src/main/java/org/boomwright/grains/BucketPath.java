package org.boomwright.grains;

import java.util.Arrays;
import java.util.List;

/** A prescribed motion of the bucket, linear between poses at rising times. */
public record BucketPath(double[] times, List<BucketPose> poses) {
    public double start() {
        return times[0];
    }

    public double duration() {
        return times[times.length - 1] - times[0];
    }

    /** The whole intervals that come nearest to its duration. */
    public long intervals() {
        return Math.round(duration() / Dig.INTERVAL);
    }

    /** Refuses at once what a dig would refuse on its way. */
    public void requireSlowEnough(Bucket bucket, double smallestRadius, double timeStep) {
        for (long interval = 0; interval < intervals(); interval++) {
            double time = interval * Dig.INTERVAL;
            bucket.requireSlowEnough(after(time), after(time + Dig.INTERVAL), time, smallestRadius / timeStep);
        }
    }

    /** The pose some time after the start. */
    public BucketPose after(double seconds) {
        double time = times[0] + seconds;
        int found = Arrays.binarySearch(times, time);
        int before = Math.min(times.length - 2, found >= 0 ? found : -found - 2);
        double share = Math.min(1, (time - times[before]) / (times[before + 1] - times[before]));
        return poses.get(before).towards(poses.get(before + 1), share);
    }
}
