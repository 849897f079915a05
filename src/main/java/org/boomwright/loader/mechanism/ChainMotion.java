package org.boomwright.loader.mechanism;

import java.util.Arrays;
import org.boomwright.geometry.Vec2;

/**
 * The angular speeds of a linkage's members against the frame, and the speeds at which its cylinders extend.
 *
 * @param bodies from the frame, which stands, over the levers to the bucket
 */
public record ChainMotion(
        double boom,
        double[] bodies,
        double[] bars,
        double boomCylinder,
        double boomExtension,
        double bucketExtension) {

    /** From the rates of θ3 and θ4. */
    public static ChainMotion of(ChainPose pose, double boomRate, double bucketRate) {
        int count = pose.barCount();
        int cylinder = pose.type().members().cylinder;
        // First as seen from the boom, where the pivots stand still and the frame turns backwards.
        double[] bodies = new double[count + 1];
        bodies[0] = -boomRate;
        for (int bar = 0; bar < cylinder; bar++) {
            bodies[bar + 1] = bodies[bar] * pose.rearArm(bar) / pose.frontArm(bar);
        }
        bodies[count] = bucketRate;
        for (int bar = count - 1; bar > cylinder; bar--) {
            bodies[bar] = bodies[bar + 1] * pose.frontArm(bar) / pose.rearArm(bar);
        }
        double[] bars = new double[count];
        for (int bar = 0; bar < count; bar++) {
            Vec2 relative = swing(pose.pivot(bar + 1), pose.front(bar), bodies[bar + 1])
                    .minus(swing(pose.pivot(bar), pose.rear(bar), bodies[bar]));
            bars[bar] = boomRate + pose.direction(bar).cross(relative) / pose.length(bar);
        }
        for (int body = 0; body <= count; body++) {
            bodies[body] += boomRate;
        }
        Vec2 eye = swing(pose.pivot(0), pose.boomEye(), boomRate);
        return new ChainMotion(
                boomRate,
                bodies,
                bars,
                pose.boomCylinderDirection().cross(eye) / pose.boomCylinderLength(),
                pose.boomLever() * boomRate,
                pose.couplingLever() * boomRate + pose.bucketLever() * bucketRate);
    }

    /** The velocity of a point of the boom. */
    public Vec2 velocityOnBoom(ChainPose pose, Vec2 point) {
        return swing(pose.pivot(0), point, boom);
    }

    /** The velocity of a point of the frame, a lever or the bucket. */
    public Vec2 velocity(ChainPose pose, int body, Vec2 point) {
        return velocityOnBoom(pose, pose.pivot(body)).plus(swing(pose.pivot(body), point, bodies[body]));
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

    private static Vec2 swing(Vec2 pivot, Vec2 point, double rate) {
        return point.minus(pivot).perpendicular().times(rate);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChainMotion motion && Arrays.deepEquals(fields(), motion.fields());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(fields());
    }

    private double[][] fields() {
        return new double[][] {bodies, bars, {boom, boomCylinder, boomExtension, bucketExtension}};
    }
}
