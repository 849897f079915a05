package org.boomwright.loader;

import org.boomwright.geometry.Vec2;

/**
 * The linkage in one position. The pins carry the symbols of {@link Pin}.
 *
 * @param boomAngle θ3, of the line O3–O4 above the horizontal
 * @param floorAngle γ, of the bucket's floor: 0 when flat, positive when rolled back
 * @param bucketAngle θ4, of the line O4–Ow against the boom
 * @param boomAxis the unit vector from O3 to O4
 * @param bucketAxis the unit vector from O4 to Ow
 * @param boomCylinder from O23 to O33
 * @param bucketCylinder from O24 to O54
 * @param link from O46 to O56
 */
public record Pose(
        double boomAngle,
        double floorAngle,
        double bucketAngle,
        Vec2 boomAxis,
        Vec2 bucketAxis,
        Vec2 o3,
        Vec2 o23,
        Vec2 o24,
        Vec2 o33,
        Vec2 o4,
        Vec2 o5,
        Vec2 o54,
        Vec2 o56,
        Vec2 o46,
        Vec2 ow,
        Strut boomCylinder,
        Strut bucketCylinder,
        Strut link)
        implements Assembly {

    /** A lever arm is never quite zero, so that forces at a dead point are huge but still numbers. */
    private static final double LEAST_LEVER = 1e-12;

    /** A member that carries force only along the line between its two pins. */
    public record Strut(Vec2 direction, double length) {
        static Strut between(Vec2 from, Vec2 to) {
            Vec2 span = to.minus(from);
            double length = span.length();
            return new Strut(span.times(1 / length), length);
        }
    }

    public Vec2 pin(Pin pin) {
        return switch (pin) {
            case O3 -> o3;
            case O23 -> o23;
            case O24 -> o24;
            case O33 -> o33;
            case O4 -> o4;
            case O5 -> o5;
            case O54 -> o54;
            case O56 -> o56;
            case O46 -> o46;
            case OW -> ow;
        };
    }

    /** The eye-to-eye length c3 or c4. */
    public double cylinderLength(Drive drive) {
        return (drive == Drive.BOOM ? boomCylinder : bucketCylinder).length();
    }

    /** i3 or i4: the extension of a drive per radian of its own joint. */
    public double lever(Drive drive) {
        return drive == Drive.BOOM ? lever(o3, o33, boomCylinder) : cylinderOnRocker() * rockerRatio();
    }

    /** i34: the extension of the bucket cylinder per radian of the boom, with θ4 held. */
    public double couplingLever() {
        return o24.minus(o3).cross(bucketCylinder.direction());
    }

    /** How far the rocker turns on the boom per radian of θ4; negative, since a Z-bar reverses the motion. */
    double rockerRatio() {
        return linkOnBucket() / linkOnRocker();
    }

    /** The least of the four signed angles between a lever and the strut that drives it. Zero is a dead point. */
    public double transmissionAngle() {
        return Math.asin(Math.max(-1, Math.min(1, transmissionSine())));
    }

    /** The unit vector at θw from the line O4–Ow. */
    public Vec2 forceDirection(double angleFromBucket) {
        return bucketAxis.rotated(angleFromBucket);
    }

    double transmissionSine() {
        return Math.min(
                Math.min(
                        lever(Drive.BOOM) / (o33.distanceTo(o3) + LEAST_LEVER),
                        -cylinderOnRocker() / o54.distanceTo(o5)),
                Math.min(-linkOnRocker() / o56.distanceTo(o5), linkOnBucket() / o46.distanceTo(o4)));
    }

    double cylinderOnRocker() {
        return lever(o5, o54, bucketCylinder);
    }

    double linkOnRocker() {
        return lever(o5, o56, link);
    }

    double linkOnBucket() {
        return lever(o4, o46, link);
    }

    private static double lever(Vec2 pivot, Vec2 pin, Strut strut) {
        double lever = pin.minus(pivot).cross(strut.direction());
        return Math.abs(lever) < LEAST_LEVER ? LEAST_LEVER : lever;
    }
}
