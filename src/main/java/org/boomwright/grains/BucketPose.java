package org.boomwright.grains;

import org.boomwright.geometry.Vec2;

/** Where the cutting edge is, and how far the floor is tilted back. */
public record BucketPose(double x, double y, double floorAngle) {
    /** Where a point of the profile then is. */
    public Vec2 place(Vec2 point) {
        return point.rotatedBy(new Vec2(StrictMath.cos(floorAngle), StrictMath.sin(floorAngle)))
                .plus(new Vec2(x, y));
    }

    BucketPose towards(BucketPose other, double share) {
        return new BucketPose(
                x + share * (other.x - x),
                y + share * (other.y - y),
                floorAngle + share * (other.floorAngle - floorAngle));
    }
}
