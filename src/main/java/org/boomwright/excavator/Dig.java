package org.boomwright.excavator;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;

/**
 * A machine that digs as hard as it can in one pose and direction.
 *
 * @param angleToBucket the direction of the soil's force against the bucket's x axis
 * @param force of the soil on the bucket
 * @param load on the slewing bearing, without the drive's tooth force
 */
public record Dig(Pose pose, Heading heading, double angleToBucket, LimitForces limits, Vector3D force, Wrench load) {

    public static Dig of(Pose pose, Heading heading, double angleToBucket) {
        Digging digging = new Digging(pose, heading);
        Vec2 direction = digging.direction(angleToBucket);
        LimitForces limits = digging.limits(direction);
        Vector3D force = digging.force(direction, limits.possible(), 1);
        return new Dig(pose, heading, angleToBucket, limits, force, digging.load(force));
    }

    /** The force's direction against the horizontal, from 0 to 2π. */
    public double angleToGround() {
        return Angles.positive(pose.inclination(Member.BUCKET) + angleToBucket);
    }
}
