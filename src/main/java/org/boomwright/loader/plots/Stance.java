package org.boomwright.loader.plots;

import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;

/** A boom angle and a bucket floor angle asked of any variant, in radians. */
public record Stance(double boomAngle, double floorAngle) {
    /** A floor angle beyond every variant's reach, which therefore means "as far back as it goes". */
    public static final double ROLLED_BACK = Math.PI;

    /** The nearest pose in a variant's working range. */
    public Pose of(Loader loader) {
        WorkingRange range = loader.range();
        double boom = range.keyPoses().lift().clamp(boomAngle);
        return range.pose(boom, range.floorAngles(boom).clamp(floorAngle));
    }
}
