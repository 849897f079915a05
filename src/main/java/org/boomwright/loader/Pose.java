package org.boomwright.loader;

import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** A linkage of any type in one position: a view on a {@link ChainPose}. The named pins are those of {@link Pin}. */
public record Pose(ChainPose chain) implements Assembly {

    /** A member that carries force only along the line between its two pins. */
    public record Strut(Vec2 direction, double length) {}

    /** A Z-bar. Its axes and struts follow from its angles and pins. */
    @SuppressWarnings("UnusedVariable")
    public Pose(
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
            Strut link) {
        this(ChainPose.of(
                LinkageType.Z_BAR,
                boomAngle,
                floorAngle,
                bucketAngle,
                joint -> List.of(o3, o23, o24, o33, o4, o5, o54, o56, o46, ow)
                        .get(Pin.of(joint).ordinal())));
    }

    public LinkageType type() {
        return chain.type();
    }

    /** θ3, of the line O3–O4 above the horizontal. */
    public double boomAngle() {
        return chain.boomAngle();
    }

    /** γ, of the bucket's floor: 0 when flat, positive when rolled back. */
    public double floorAngle() {
        return chain.floorAngle();
    }

    /** θ4, of the line O4–Ow against the boom. */
    public double bucketAngle() {
        return chain.bucketAngle();
    }

    /** The unit vector from O3 to O4. */
    public Vec2 boomAxis() {
        return chain.boomAxis();
    }

    /** The unit vector from O4 to Ow. */
    public Vec2 bucketAxis() {
        return chain.bucketAxis();
    }

    /** i34: the extension of the bucket cylinder per radian of the boom, with θ4 held. */
    public double couplingLever() {
        return chain.couplingLever();
    }

    /** i3 or i4: the extension of a drive per radian of its own joint. */
    public double lever(Drive drive) {
        return drive == Drive.BOOM ? chain.boomLever() : chain.bucketLever();
    }

    /** The eye-to-eye length c3 or c4. */
    public double cylinderLength(Drive drive) {
        return drive == Drive.BOOM ? chain.boomCylinderLength() : chain.bucketCylinderLength();
    }

    /** The least of the signed angles between an arm and its bar. Zero is a dead point. */
    public double transmissionAngle() {
        return Math.asin(Math.max(-1, Math.min(1, chain.transmissionSine())));
    }

    /** The unit vector at θw from the line O4–Ow. */
    public Vec2 forceDirection(double angleFromBucket) {
        return bucketAxis().rotated(angleFromBucket);
    }

    /** From O23 to O33. */
    public Strut boomCylinder() {
        return new Strut(chain.boomCylinderDirection(), chain.boomCylinderLength());
    }

    /** From its eye on the frame's side. */
    public Strut bucketCylinder() {
        return new Strut(chain.direction(type().cylinder().index()), chain.bucketCylinderLength());
    }

    /** The bar that turns the bucket, from its pin on the bucket. */
    public Strut link() {
        int last = chain.barCount() - 1;
        return new Strut(chain.direction(last).times(-1), chain.length(last));
    }

    public Vec2 pin(Joint joint) {
        return chain.pin(joint);
    }

    public Vec2 pin(Pin pin) {
        return chain.pin(pin.in(type()));
    }

    public Vec2 o3() {
        return chain.pivot(0);
    }

    public Vec2 o23() {
        return chain.pin(Joint.BOOM_MOUNT);
    }

    public Vec2 o24() {
        return pin(Pin.O24);
    }

    public Vec2 o33() {
        return chain.boomEye();
    }

    public Vec2 o4() {
        return chain.hinge();
    }

    public Vec2 o5() {
        return pin(Pin.O5);
    }

    public Vec2 o54() {
        return pin(Pin.O54);
    }

    public Vec2 o56() {
        return pin(Pin.O56);
    }

    public Vec2 o46() {
        return pin(Pin.O46);
    }

    public Vec2 ow() {
        return chain.edge();
    }
}
