package org.boomwright.loader.analysis.cycle;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loads;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Pose;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.criteria.CycleLoads;

/**
 * Newton–Euler inverse dynamics of the articulated machine on level ground. Vectors are in the front frame: x forward, y
 * to the left, z up. The tyres are rigid and roll without slip or loss, and a frame's inertia about the vertical is taken
 * as its inertia in pitch.
 */
final class Dynamics {
    private final Loader loader;
    private final Machine machine;
    private final List<CycleLoads.Joint> joints;

    /** A mass's velocity and turning rates, or their time derivatives. */
    private record Twist(Vector3D linear, double pitch, double yaw) {
        double power(Twist wrench) {
            return linear.dotProduct(wrench.linear) + pitch * wrench.pitch + yaw * wrench.yaw;
        }
    }

    Dynamics(Loader loader) {
        this.loader = loader;
        machine = loader.study().machine();
        if (machine.frontAxleX() < 0 || machine.rearAxleX() > 0) {
            throw new InputException(
                    "machine.frontAxleX_m and rearAxleX_m",
                    "to steer, the machine needs one axle on each side of its articulation joint at x = 0");
        }
        joints = new CycleLoads(loader).joints();
    }

    /** The turning rate of the front frame at which neither axle slips sideways. */
    static double yawRate(Machine machine, double articulation, double speed, double articulationRate) {
        double rear = -machine.rearAxleX();
        return (speed * Math.sin(articulation) + rear * articulationRate)
                / (machine.frontAxleX() * Math.cos(articulation) + rear);
    }

    /** The forces at one instant, with the accelerations of a span of time from {@code earlier} to {@code later}. */
    CycleSample sample(
            double time,
            Programme.Instant earlier,
            Programme.Instant now,
            Programme.Instant later,
            double span,
            double payload,
            EdgeLoad load,
            double underHeel,
            boolean beyondLimits) {
        Pose pose = now.pose();
        Loads loads = loader.masses()
                .weights(pose, payload)
                .add(Masses.Carrier.BUCKET, pose.ow(), load.force())
                .addCouple(Masses.Carrier.BUCKET, load.moment());
        if (underHeel > 0) {
            loads.add(Masses.Carrier.BOOM, pose.o4(), new Vec2(0, underHeel));
        }
        JointForces staticForces = loads.balance(pose);
        List<Masses.Lump> lumps = loader.masses().all(pose, payload);
        List<Twist> before = twists(earlier);
        List<Twist> after = twists(later);
        List<Twist> current = twists(now);
        Motion still = Motion.of(pose, 0, 0);
        List<Twist> perSpeed = twists(new Programme.Instant(pose, still, 0, 1, now.articulation(), 0));
        List<Twist> perSteering = twists(new Programme.Instant(pose, still, 0, 0, now.articulation(), 1));
        Vector3D frameSpin =
                new Vector3D(0, 0, yawRate(machine, now.articulation(), now.speed(), now.articulationRate()));

        double traction = -load.force().x();
        double steering = 0;
        for (int index = 0; index < lumps.size(); index++) {
            Masses.Lump lump = lumps.get(index);
            Twist change = derivative(before.get(index), after.get(index), span);
            Vector3D acceleration = change.linear.add(frameSpin.crossProduct(current.get(index).linear));
            Twist needed = new Twist(
                    acceleration.scalarMultiply(lump.mass()),
                    lump.inertia() * change.pitch,
                    lump.carrier().isFrame() ? lump.inertia() * change.yaw : 0);
            traction += perSpeed.get(index).power(needed);
            steering += perSteering.get(index).power(needed);
            if (!lump.carrier().isFrame()) {
                loads.add(lump, new Vec2(-needed.linear.getX(), -needed.linear.getZ()), -needed.pitch);
            }
        }
        JointForces forces = loads.balance(pose);
        return new CycleSample(
                time,
                now.travel(),
                now.speed(),
                now.articulation(),
                now.articulationRate(),
                pose,
                now.motion(),
                payload,
                load.force(),
                beyondLimits,
                staticForces,
                forces,
                traction,
                steering,
                friction(forces, now.motion()));
    }

    private double friction(JointForces forces, Motion motion) {
        return loader.study().structure().pinFriction()
                * joints.stream()
                        .mapToDouble(joint ->
                                forces.at(joint.place()) * joint.diameter() / 2 * motion.sliding(joint.place()))
                        .sum();
    }

    private static Twist derivative(Twist before, Twist after, double span) {
        double perSecond = 1 / span;
        return new Twist(
                after.linear.subtract(before.linear).scalarMultiply(perSecond),
                (after.pitch - before.pitch) * perSecond,
                (after.yaw - before.yaw) * perSecond);
    }

    private List<Twist> twists(Programme.Instant instant) {
        return loader.masses().all(instant.pose(), 0).stream()
                .map(lump -> twist(instant, lump))
                .toList();
    }

    private Twist twist(Programme.Instant instant, Masses.Lump lump) {
        double bend = instant.articulation();
        double yaw = yawRate(machine, bend, instant.speed(), instant.articulationRate());
        Vector3D joint = new Vector3D(instant.speed(), -yaw * machine.frontAxleX(), 0);
        if (lump.carrier() == Masses.Carrier.REAR_FRAME) {
            double rearYaw = yaw - instant.articulationRate();
            return new Twist(
                    joint.add(rearYaw * lump.at().x(), new Vector3D(Math.sin(bend), Math.cos(bend), 0)), 0, rearYaw);
        }
        Vec2 own = instant.motion().velocity(instant.pose(), lump);
        return new Twist(
                joint.add(new Vector3D(own.x(), yaw * lump.at().x(), own.y())),
                instant.motion().turning(lump),
                yaw);
    }
}
