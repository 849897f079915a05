package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Slots.DIRECTION;
import static org.boomwright.loader.mechanism.Slots.FRONT;
import static org.boomwright.loader.mechanism.Slots.LENGTH;
import static org.boomwright.loader.mechanism.Slots.NEXT_PIVOT;
import static org.boomwright.loader.mechanism.Slots.PER_BODY;
import static org.boomwright.loader.mechanism.Slots.PIVOT;
import static org.boomwright.loader.mechanism.Slots.REAR;
import static org.boomwright.loader.mechanism.Slots.block;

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
        double[] values = pose.values();
        for (int bar = 0, at = Slots.FIRST_BODY; bar < count; bar++, at += PER_BODY) {
            double across = bodies[bar + 1] * along(values, at, at + NEXT_PIVOT, at + FRONT)
                    - bodies[bar] * along(values, at, at + PIVOT, at + REAR);
            bars[bar] = boomRate + across / values[at + LENGTH];
        }
        for (int body = 0; body <= count; body++) {
            bodies[body] += boomRate;
        }

        return new ChainMotion(
                boomRate,
                bodies,
                bars,
                boomRate * along(values, block(count), Slots.FIRST_BODY, Slots.BOOM_EYE) / pose.boomCylinderLength(),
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

    /** The part of an arm that lies along a bar: turning the arm moves its pin across the bar by this much a radian. */
    private static double along(double[] values, int bar, int pivot, int pin) {
        return values[bar + DIRECTION] * (values[pin] - values[pivot])
                + values[bar + DIRECTION + 1] * (values[pin + 1] - values[pivot + 1]);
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
