package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Slots.DIRECTION;
import static org.boomwright.loader.mechanism.Slots.FRONT;
import static org.boomwright.loader.mechanism.Slots.FRONT_ARM;
import static org.boomwright.loader.mechanism.Slots.NEXT_PIVOT;
import static org.boomwright.loader.mechanism.Slots.PER_BODY;
import static org.boomwright.loader.mechanism.Slots.PIVOT;
import static org.boomwright.loader.mechanism.Slots.REAR;
import static org.boomwright.loader.mechanism.Slots.REAR_ARM;
import static org.boomwright.loader.mechanism.Slots.block;

import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;

/** Collects the outer loads on boom, levers and bucket, and finds the joint forces that balance them without friction. */
public final class ChainLoads {
    /** Stands for the boom where a body is asked for. It takes the place of the frame, whose loads reach no joint. */
    public static final int BOOM = 0;

    private final LinkageType type;

    /** For each body x and y of the force, and the moment about the origin. */
    private final double[] sums;

    public ChainLoads(LinkageType type) {
        this.type = type;
        sums = new double[3 * (type.members().rearSides.length + 1)];
    }

    public LinkageType type() {
        return type;
    }

    public ChainLoads add(int body, Vec2 at, Vec2 force) {
        sums[3 * body] += force.x();
        sums[3 * body + 1] += force.y();
        sums[3 * body + 2] += at.cross(force);
        return this;
    }

    /** The weight of a mass in kilograms, of whose place only x matters. */
    public ChainLoads addWeight(int body, double x, double mass) {
        sums[3 * body + 1] -= Gravity.G * mass;
        sums[3 * body + 2] -= Gravity.G * mass * x;
        return this;
    }

    /** The weights of the members between frame and bucket: a lever's at its pivot, and half of a bar's at each end. */
    public ChainLoads addWeights(
            ChainPose pose, double lever, double link, double boomCylinders, double bucketCylinders) {
        double[] values = pose.values();
        int cylinder = type.members().cylinder;
        addWeight(BOOM, values[Slots.BOOM_EYE], boomCylinders / 2);
        for (int bar = 0, at = Slots.FIRST_BODY; bar < pose.barCount(); bar++, at += PER_BODY) {
            double half = (bar == cylinder ? bucketCylinders : link) / 2;
            addWeight(bar + 1, values[at + FRONT], half);
            if (bar > 0) {
                addWeight(bar, values[at + REAR], half).addWeight(bar, values[at + PIVOT], lever);
            }
        }
        return this;
    }

    public ChainLoads addCouple(int body, double moment) {
        sums[3 * body + 2] += moment;
        return this;
    }

    /** Takes moments on the bucket, on each lever back to the frame, and last on the boom. */
    public ChainForces balance(ChainPose pose) {
        double[] values = pose.values();
        double[] forces = new double[sums.length];
        double onBoomX = sums[0];
        double onBoomY = sums[1];
        double onBoomMoment = sums[2];
        // What the bar that was balanced last does to the body at its rear.
        double pushX = 0;
        double pushY = 0;
        double pushMoment = 0;
        for (int body = pose.barCount(), bar = block(body - 1); body > 0; body--, bar -= PER_BODY) {
            double pivotX = values[bar + NEXT_PIVOT];
            double pivotY = values[bar + NEXT_PIVOT + 1];
            double aboutPivot = sums[3 * body + 2] - pivotX * sums[3 * body + 1] + pivotY * sums[3 * body];
            double thrust = (aboutPivot + pushMoment) / values[bar + FRONT_ARM];
            double x = sums[3 * body] + pushX + thrust * values[bar + DIRECTION];
            double y = sums[3 * body + 1] + pushY + thrust * values[bar + DIRECTION + 1];
            forces[3 * body - 1] = thrust;
            forces[3 * body] = x;
            forces[3 * body + 1] = y;
            onBoomX += x;
            onBoomY += y;
            onBoomMoment += pivotX * y - pivotY * x;
            pushX = -thrust * values[bar + DIRECTION];
            pushY = -thrust * values[bar + DIRECTION + 1];
            pushMoment = thrust * values[bar + REAR_ARM];
        }
        int boomCylinder = values.length - PER_BODY;
        double aboutO3 = onBoomMoment - values[Slots.FIRST_BODY] * onBoomY + values[Slots.FIRST_BODY + 1] * onBoomX;
        double boomDrive = aboutO3 / values[boomCylinder + FRONT_ARM];
        forces[0] = onBoomX + boomDrive * values[boomCylinder + DIRECTION];
        forces[1] = onBoomY + boomDrive * values[boomCylinder + DIRECTION + 1];
        return new ChainForces(type, boomDrive, forces);
    }

    /** The upward part of all loads together. */
    public double totalUpward() {
        double sum = 0;
        for (int index = 1; index < sums.length; index += 3) {
            sum += sums[index];
        }
        return sum;
    }

    /** The moment of all loads together about the origin. */
    public double totalMoment() {
        double sum = 0;
        for (int index = 2; index < sums.length; index += 3) {
            sum += sums[index];
        }
        return sum;
    }
}
