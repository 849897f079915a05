package org.boomwright.excavator;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Vec2;

/** The six distinct entries of an inertia tensor about a member's mass centre, in the member's axes, in kg·m². */
public record Inertia(double xx, double yy, double zz, double xy, double xz, double yz) {
    public static final Inertia POINT_MASS = new Inertia(0, 0, 0, 0, 0, 0);

    /** J·v in platform axes, for a member that is turned about z by {@code angle}. */
    public Vector3D times(Vector3D vector, double angle) {
        Vec2 own = new Vec2(vector.getX(), vector.getY()).rotated(-angle);
        double z = vector.getZ();
        Vec2 inPlane =
                new Vec2(xx * own.x() + xy * own.y() + xz * z, xy * own.x() + yy * own.y() + yz * z).rotated(angle);
        return new Vector3D(inPlane.x(), inPlane.y(), xz * own.x() + yz * own.y() + zz * z);
    }
}
