package org.boomwright.excavator;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Vec2;

/** A force, and a moment about the centre of the slewing bearing, in platform axes. */
public record Wrench(double fx, double fy, double fz, double mx, double my, double mz) {
    public static final Wrench ZERO = new Wrench(0, 0, 0, 0, 0, 0);

    /** Of a force that acts at {@code arm} from the bearing's centre and {@code z} to the side. */
    public static Wrench of(Vector3D force, Vec2 arm, double z) {
        double fx = force.getX();
        double fy = force.getY();
        double fz = force.getZ();
        return new Wrench(fx, fy, fz, arm.y() * fz - z * fy, z * fx - arm.x() * fz, arm.x() * fy - arm.y() * fx);
    }

    public static Wrench couple(Vector3D moment) {
        return new Wrench(0, 0, 0, moment.getX(), moment.getY(), moment.getZ());
    }

    public Wrench plus(Wrench other) {
        return new Wrench(fx + other.fx, fy + other.fy, fz + other.fz, mx + other.mx, my + other.my, mz + other.mz);
    }

    public Wrench minus(Wrench other) {
        return new Wrench(fx - other.fx, fy - other.fy, fz - other.fz, mx - other.mx, my - other.my, mz - other.mz);
    }

    /** The moment in the attachment's plane about a point at {@code arm} from the bearing's centre. */
    public double momentAbout(Vec2 arm) {
        return mz - (arm.x() * fy - arm.y() * fx);
    }
}
