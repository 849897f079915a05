package org.boomwright.excavator;

import org.boomwright.geometry.Vec2;

/** The mechanism at the bucket, which is what sets a backhoe apart from a face shovel. */
public sealed interface Tool {

    /**
     * A backhoe's four-bar linkage. The bucket cylinder drives the joint of rocker and coupler.
     *
     * @param rockerPivot on the stick
     * @param bucketPin where the coupler holds the bucket, in the bucket's frame
     */
    record BucketLinkage(
            Vec2 rockerPivot,
            double rockerLength,
            double rockerMass,
            double couplerLength,
            double couplerMass,
            Vec2 bucketPin)
            implements Tool {}

    /**
     * A face shovel's jaw and the cylinders that open it.
     *
     * @param closedAngle the angle of the closed jaw's frame against the back plate's
     */
    record Jaw(Link link, Actuator cylinder, double closedAngle) implements Tool {}
}
