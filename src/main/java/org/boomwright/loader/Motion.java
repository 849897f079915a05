package org.boomwright.loader;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.ChainMotion;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * The angular speeds of the members against the frame, and the speeds at which the cylinders extend: a view on a {@link
 * ChainMotion}.
 */
public record Motion(LinkageType type, ChainMotion chain) {

    /** A Z-bar's. */
    public Motion(
            double boom,
            double bucket,
            double rocker,
            double link,
            double boomCylinder,
            double bucketCylinder,
            double boomExtension,
            double bucketExtension) {
        this(
                LinkageType.Z_BAR,
                new ChainMotion(
                        boom,
                        new double[] {0, rocker, bucket},
                        new double[] {bucketCylinder, link},
                        boomCylinder,
                        boomExtension,
                        bucketExtension));
    }

    /** From the rates of θ3 and θ4. */
    public static Motion of(Pose pose, double boomRate, double bucketRate) {
        return new Motion(pose.type(), ChainMotion.of(pose.chain(), boomRate, bucketRate));
    }

    /** The boom turns while the bucket cylinder keeps its length. */
    public static Motion lifting(Pose pose, double boomRate) {
        return of(pose, boomRate, -boomRate * pose.couplingLever() / pose.lever(Drive.BUCKET));
    }

    public double boom() {
        return chain.boom();
    }

    public double bucket() {
        return turning(Masses.Carrier.BUCKET);
    }

    /** Of the lever next to the frame. */
    public double rocker() {
        return turning(Masses.Carrier.ROCKER);
    }

    /** Of the bar that turns the bucket. */
    public double link() {
        return chain.bars()[type.bucketPin().index()];
    }

    public double boomCylinder() {
        return chain.boomCylinder();
    }

    public double bucketCylinder() {
        return chain.bars()[type.cylinder().index()];
    }

    public double boomExtension() {
        return chain.boomExtension();
    }

    public double bucketExtension() {
        return chain.bucketExtension();
    }

    public double extension(Drive drive) {
        return drive == Drive.BOOM ? boomExtension() : bucketExtension();
    }

    /** The angular speed of a member against the front frame. */
    public double turning(Masses.Carrier member) {
        return turning(member, member.body(type));
    }

    public double turning(Masses.Lump lump) {
        return turning(lump.carrier(), lump.body());
    }

    /** The velocity of a point of a member against the front frame. */
    public Vec2 velocity(Pose pose, Masses.Carrier member, Vec2 point) {
        return velocity(pose, member, member.body(type), point);
    }

    public Vec2 velocity(Pose pose, Masses.Lump lump) {
        return velocity(pose, lump.carrier(), lump.body(), lump.at());
    }

    /** How fast the two members of a joint turn against each other, without sign. */
    public double sliding(Joint joint) {
        return chain.sliding(joint);
    }

    public double sliding(Pin joint) {
        return chain.sliding(joint.in(type));
    }

    private double turning(Masses.Carrier member, int body) {
        return member == Masses.Carrier.BOOM ? boom() : chain.bodies()[body];
    }

    private Vec2 velocity(Pose pose, Masses.Carrier member, int body, Vec2 point) {
        return member == Masses.Carrier.BOOM
                ? chain.velocityOnBoom(pose.chain(), point)
                : chain.velocity(pose.chain(), body, point);
    }
}
