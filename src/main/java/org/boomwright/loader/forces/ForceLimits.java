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

    /** For each of the limits in turn: x and y of its normal, and its reserve. */
    final double[] bounds = new double[3 * LIMITS.length];

    /** With a payload in kilograms, and the drives at the given pressure. */
    public ForceLimits(Loader loader, ChainPose pose, double payload, double pressure) {
        Machine machine = loader.study().machine();
        ChainLoads weights = loader.masses().weights(pose, payload);
        ChainForces atRest = weights.balance(pose);
        double chassisWeight = Gravity.G * loader.chassis().mass();
        double weight = chassisWeight - weights.totalUpward();
        double moment = weights.totalMoment()
                - chassisWeight * loader.chassis().centre().x();
        double traction = loader.study().site().adhesion() * weight;
        double front = machine.frontAxleX();
        double rear = machine.rearAxleX();
        Vec2 edge = pose.edge();
        double x = edge.x();
        double y = edge.y();
        // By virtual work, each drive's force changes by the dot product of these with the force on the edge.
        double bucketX = machine.bucket().length() * pose.bucketAxis().y() / pose.bucketLever();
        double bucketY = -machine.bucket().length() * pose.bucketAxis().x() / pose.bucketLever();
        double boomX = (y - machine.boomPivot().y() - bucketX * pose.couplingLever()) / pose.boomLever();
        double boomY = (machine.boomPivot().x() - x - bucketY * pose.couplingLever()) / pose.boomLever();
        set(0, 1, 0, traction);
        set(1, -1, 0, traction);
        set(FORWARD_TIPPING, y, front - x, moment + weight * front);
        set(BACKWARD_TIPPING, -y, x - rear, -moment - weight * rear);
        set(4, boomX, boomY, pressure * loader.pushArea(Drive.BOOM) - atRest.boomDrive());
        set(5, -boomX, -boomY, pressure * loader.pullArea(Drive.BOOM) + atRest.boomDrive());
        set(6, bucketX, bucketY, pressure * loader.pushArea(Drive.BUCKET) - atRest.bucketDrive());
        set(7, -bucketX, -bucketY, pressure * loader.pullArea(Drive.BUCKET) + atRest.bucketDrive());
    }

    private void set(int bound, double normalX, double normalY, double reserve) {
        bounds[3 * bound] = normalX;
        bounds[3 * bound + 1] = normalY;
        bounds[3 * bound + 2] = reserve;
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

    private Vec2 normal(int bound) {
        return new Vec2(bounds[3 * bound], bounds[3 * bound + 1]);
    }

    private double reserve(int bound) {
        return bounds[3 * bound + 2];
    }
}
