package org.boomwright.loader;

import java.util.Arrays;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** The angular speeds of the members against the frame, and the speeds at which the cylinders extend. */
public final class Motion {
    private final LinkageType type;
    private final double boom;
    /** From the frame, which stands, over the levers to the bucket. */
    private final double[] bodies;

    private final double[] bars;
    private final double boomCylinder;
    private final double boomExtension;
    private final double bucketExtension;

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
        type = LinkageType.Z_BAR;
        this.boom = boom;
        bodies = new double[] {0, rocker, bucket};
        bars = new double[] {bucketCylinder, link};
        this.boomCylinder = boomCylinder;
        this.boomExtension = boomExtension;
        this.bucketExtension = bucketExtension;
    }

    private Motion(ChainPose pose, double boomRate, double bucketRate) {
        type = pose.type();
        boom = boomRate;
        int count = pose.barCount();
        int cylinder = type.cylinder().index();
        // First as seen from the boom, where the pivots stand still and the frame turns backwards.
        bodies = new double[count + 1];
        bodies[0] = -boomRate;
        for (int bar = 0; bar < cylinder; bar++) {
            bodies[bar + 1] = bodies[bar] * pose.rearArm(bar) / pose.frontArm(bar);
        }
        bodies[count] = bucketRate;
        for (int bar = count - 1; bar > cylinder; bar--) {
            bodies[bar] = bodies[bar + 1] * pose.frontArm(bar) / pose.rearArm(bar);
        }
        bars = new double[count];
        for (int bar = 0; bar < count; bar++) {
            // A turning arm moves its pin across the bar by the part of the arm that lies along the bar.
            Vec2 along = pose.direction(bar);
            double across = bodies[bar + 1] * along.dot(pose.front(bar).minus(pose.pivot(bar + 1)))
                    - bodies[bar] * along.dot(pose.rear(bar).minus(pose.pivot(bar)));
            bars[bar] = boomRate + across / pose.length(bar);
        }
        for (int body = 0; body <= count; body++) {
            bodies[body] += boomRate;
        }
        Vec2 eyeArm = pose.boomEye().minus(pose.pivot(0));
        boomCylinder = boomRate * pose.boomCylinderDirection().dot(eyeArm) / pose.boomCylinderLength();
        boomExtension = pose.boomLever() * boomRate;
        bucketExtension = pose.couplingLever() * boomRate + pose.bucketLever() * bucketRate;
    }

    /** From the rates of θ3 and θ4. */
    public static Motion of(Pose pose, double boomRate, double bucketRate) {
        return new Motion(pose.chain(), boomRate, bucketRate);
    }

    /** The boom turns while the bucket cylinder keeps its length. */
    public static Motion lifting(Pose pose, double boomRate) {
        return of(pose, boomRate, -boomRate * pose.couplingLever() / pose.lever(Drive.BUCKET));
    }

    public double boom() {
        return boom;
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
        return bars[bars.length - 1];
    }

    public double boomCylinder() {
        return boomCylinder;
    }

    public double bucketCylinder() {
        return bars[type.cylinder().index()];
    }

    public double boomExtension() {
        return boomExtension;
    }

    public double bucketExtension() {
        return bucketExtension;
    }

    public double extension(Drive drive) {
        return drive == Drive.BOOM ? boomExtension : bucketExtension;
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
        int index = joint.index();
        return Math.abs(
                switch (joint.role()) {
                    case BOOM_MOUNT -> boomCylinder;
                    case BOOM_EYE -> boomCylinder - boom;
                    case PIVOT -> bodies[index] - boom;
                    case REAR -> bars[index] - bodies[index];
                    case FRONT -> bars[index] - bodies[index + 1];
                    case EDGE -> throw new IllegalArgumentException("The cutting edge is not a joint");
                });
    }

    public double sliding(Pin joint) {
        return sliding(joint.in(type));
    }

    private double turning(Masses.Carrier member, int body) {
        return member == Masses.Carrier.BOOM ? boom : bodies[body];
    }

    /** The boom carries the member's pivot, about which the member turns. */
    private Vec2 velocity(Pose pose, Masses.Carrier member, int body, Vec2 point) {
        Vec2 pivot = pose.chain().pivot(body);
        return swing(pose.o3(), pivot, boom).plus(swing(pivot, point, turning(member, body)));
    }

    private static Vec2 swing(Vec2 pivot, Vec2 point, double rate) {
        return point.minus(pivot).perpendicular().times(rate);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Motion motion && type == motion.type && Arrays.deepEquals(speeds(), motion.speeds());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(speeds());
    }

    @Override
    public String toString() {
        return type.key() + Arrays.deepToString(speeds());
    }

    private double[][] speeds() {
        return new double[][] {bodies, bars, {boom, boomCylinder, boomExtension, bucketExtension}};
    }
}
