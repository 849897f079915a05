package org.boomwright.loader;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.ChainForces;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** The forces in a linkage of any type: a view on {@link ChainForces}. Each is the whole force of its joint. */
public record JointForces(ChainForces chain) {

    /** A Z-bar's. */
    public JointForces(
            double boomDrive, double bucketDrive, double link, Vec2 boomPivot, Vec2 bucketHinge, Vec2 rockerPivot) {
        this(ChainForces.of(
                LinkageType.Z_BAR, boomDrive, new double[] {bucketDrive, -link}, boomPivot, rockerPivot, bucketHinge));
    }

    /** F3, positive when pushing. */
    public double boomDrive() {
        return chain.boomDrive();
    }

    /** F4, positive when pushing. */
    public double bucketDrive() {
        return chain.bucketDrive();
    }

    public double drive(Drive drive) {
        return drive == Drive.BOOM ? boomDrive() : bucketDrive();
    }

    /** F6, in the bar that turns the bucket, positive in tension. */
    public double link() {
        return -chain.thrust(chain.type().bucketPin().index());
    }

    /** R3, of the boom on the frame. */
    public Vec2 boomPivot() {
        return chain.pivot(0);
    }

    /** R4, of the bucket on the boom. */
    public Vec2 bucketHinge() {
        return chain.pivot(chain.type().hinge().index());
    }

    /** R5, of the rocker on the boom. */
    public Vec2 rockerPivot() {
        return chain.pivot(Pin.O5.in(chain.type()).index());
    }

    /** The size of the force in a joint. */
    public double at(Joint joint) {
        return chain.at(joint);
    }

    public double at(Pin joint) {
        return chain.at(joint.in(chain.type()));
    }
}
