package org.boomwright.loader.forces;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Hodograph;
import org.boomwright.loader.Limit;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.ChainForces;
import org.boomwright.loader.mechanism.ChainLoads;
import org.boomwright.loader.mechanism.ChainPose;

/** The eight half-planes that bound the force on the cutting edge in one pose. Each holds while normal · force ≤ reserve. */
public final class ForceLimits {
    /** Closes the polygon in the rare pose where every limit runs the same way. */
    static final double UNBOUNDED = 1e12;

    static final Limit[] LIMITS = {
        Limit.ADHESION,
        Limit.ADHESION,
        Limit.TIPPING_FORWARD,
        Limit.TIPPING_BACKWARD,
        Limit.BOOM_PUSH,
        Limit.BOOM_PULL,
        Limit.BUCKET_PUSH,
        Limit.BUCKET_PULL
    };

    private static final int FORWARD_TIPPING = 2;
    private static final int BACKWARD_TIPPING = 3;

    private final double[] bounds = new double[3 * LIMITS.length];

    /** With a payload in kilograms, and the drives at the given pressure. */
    public ForceLimits(Loader loader, ChainPose pose, double payload, double pressure) {
        Machine machine = loader.study().machine();
        ChainLoads weights = loader.masses().weights(pose, payload);
        ChainForces atRest = weights.balance(pose);
        double chassisWeight = Gravity.G * loader.chassis().mass();
        double chassisX = loader.chassis().centre().x();
        double traction = loader.study().site().adhesion() * (chassisWeight - weights.totalUpward());
        Vec2 edge = pose.edge();
        Vec2 front = new Vec2(machine.frontAxleX(), 0);
        Vec2 rear = new Vec2(machine.rearAxleX(), 0);
        // By virtual work, each drive's force changes by the dot product of these with the force on the edge.
        Vec2 bucket = edge.minus(pose.hinge()).perpendicular().times(-1 / pose.bucketLever());
        Vec2 boom = edge.minus(pose.pivot(0))
                .perpendicular()
                .plus(bucket.times(pose.couplingLever()))
                .times(-1 / pose.boomLever());
        set(0, new Vec2(1, 0), traction);
        set(1, new Vec2(-1, 0), traction);
        set(FORWARD_TIPPING, front.minus(edge).perpendicular(), chassisWeight * (front.x() - chassisX) + weights.totalMomentAbout(front));
        set(BACKWARD_TIPPING, edge.minus(rear).perpendicular(), chassisWeight * (chassisX - rear.x()) - weights.totalMomentAbout(rear));
        set(4, boom, pressure * loader.pushArea(Drive.BOOM) - atRest.boomDrive());
        set(5, boom.times(-1), pressure * loader.pullArea(Drive.BOOM) + atRest.boomDrive());
        set(6, bucket, pressure * loader.pushArea(Drive.BUCKET) - atRest.bucketDrive());
        set(7, bucket.times(-1), pressure * loader.pullArea(Drive.BUCKET) + atRest.bucketDrive());
    }

    /** The largest force along a unit vector. */
    public Hodograph.PossibleForce along(Vec2 direction) {
        double most = UNBOUNDED;
        double least = 0;
        Limit binding = Limit.ADHESION;
        Limit broken = Limit.ADHESION;
        for (int bound = 0; bound < LIMITS.length; bound++) {
            double rate = normal(bound).dot(direction);
            double reserve = reserve(bound);
            if (rate <= 0 && reserve < rate * least) {
                least = rate < 0 ? reserve / rate : UNBOUNDED;
                broken = LIMITS[bound];
            } else if (rate > 0 && reserve < rate * most) {
                most = reserve / rate;
                binding = LIMITS[bound];
            }
        }
        return most >= least
                ? new Hodograph.PossibleForce(most, binding)
                : new Hodograph.PossibleForce(0, most < 0 ? binding : broken);
    }

    /** The force along a unit vector at which the machine tips; empty if no force in that direction tips it. */
    public OptionalDouble tippingForce(Vec2 direction) {
        return IntStream.of(FORWARD_TIPPING, BACKWARD_TIPPING)
                .filter(bound -> normal(bound).dot(direction) > 0)
                .mapToDouble(bound -> Math.max(0, reserve(bound) / normal(bound).dot(direction)))
                .min();
    }

    Vec2 normal(int bound) {
        return new Vec2(bounds[3 * bound], bounds[3 * bound + 1]);
    }

    double reserve(int bound) {
        return bounds[3 * bound + 2];
    }

    private void set(int bound, Vec2 normal, double reserve) {
        bounds[3 * bound] = normal.x();
        bounds[3 * bound + 1] = normal.y();
        bounds[3 * bound + 2] = reserve;
    }
}
