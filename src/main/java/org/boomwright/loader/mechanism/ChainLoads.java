package org.boomwright.loader.mechanism;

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

    public ChainLoads addCouple(int body, double moment) {
        sums[3 * body + 2] += moment;
        return this;
    }

    /** Takes moments on the bucket, on each lever back to the frame, and last on the boom. */
    public ChainForces balance(ChainPose pose) {
        double[] forces = new double[sums.length];
        Vec2 o3 = pose.pivot(0);
        double onBoomX = sums[0];
        double onBoomY = sums[1];
        double aboutO3 = momentAbout(BOOM, o3);
        // What the bar that was balanced last does to the body at its rear.
        double pushX = 0;
        double pushY = 0;
        double pushMoment = 0;
        for (int body = pose.barCount(); body > 0; body--) {
            int bar = body - 1;
            Vec2 pivot = pose.pivot(body);
            double thrust = (momentAbout(body, pivot) + pushMoment) / pose.frontArm(bar);
            Vec2 along = pose.direction(bar).times(thrust);
            Vec2 onBoom = new Vec2(sums[3 * body] + pushX + along.x(), sums[3 * body + 1] + pushY + along.y());
            forces[3 * bar + 2] = thrust;
            forces[3 * body] = onBoom.x();
            forces[3 * body + 1] = onBoom.y();
            onBoomX += onBoom.x();
            onBoomY += onBoom.y();
            aboutO3 += pivot.minus(o3).cross(onBoom);
            pushX = -along.x();
            pushY = -along.y();
            pushMoment = thrust * pose.rearArm(bar);
        }
        double boomDrive = -aboutO3 / pose.boomLever();
        Vec2 lift = pose.boomCylinderDirection().times(boomDrive);
        forces[0] = onBoomX + lift.x();
        forces[1] = onBoomY + lift.y();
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

    public double totalMomentAbout(Vec2 point) {
        double sum = 0;
        for (int body = 0; 3 * body < sums.length; body++) {
            sum += momentAbout(body, point);
        }
        return sum;
    }

    private double momentAbout(int body, Vec2 point) {
        return sums[3 * body + 2] - point.x() * sums[3 * body + 1] + point.y() * sums[3 * body];
    }
}
