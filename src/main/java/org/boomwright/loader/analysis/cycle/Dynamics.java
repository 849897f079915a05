package org.boomwright.loader.analysis.cycle;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loads;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Pose;

/**
 * Newton–Euler inverse dynamics of the articulated machine on level ground. Vectors are in the front frame: x forward, y
 * to the left, z up. The tyres are rigid and roll without slip or loss, and a frame's inertia about the vertical is taken
 * as its inertia in pitch.
 */
final class Dynamics {
    private final Loader loader;
    private final Machine machine;
    private final Programme programme;
    private final double timeStep;

    /** What the drives must supply. */
    record Effort(JointForces linkage, double traction, double steering) {}

    /** A mass's velocity and turning rates, or their time derivatives. */
    private record Twist(Vector3D linear, double pitch, double yaw) {
        double power(Twist wrench) {
            return linear.dotProduct(wrench.linear) + pitch * wrench.pitch + yaw * wrench.yaw;
        }
    }

    Dynamics(Loader loader, Programme programme) {
        this.loader = loader;
        this.machine = loader.study().machine();
        this.programme = programme;
        this.timeStep = programme.dump().max() * 1e-6;
    }

    /** The turning rate of the front frame at which neither axle slips sideways. */
    static double yawRate(Machine machine, double articulation, double speed, double articulationRate) {
        double rear = -machine.rearAxleX();
        return (speed * Math.sin(articulation) + rear * articulationRate)
                / (machine.frontAxleX() * Math.cos(articulation) + rear);
    }

    /** Adds the inertia of every mass to the static loads, which are used up. */
    Effort effort(double time, double payload, Loads loads, Vec2 edgeForce) {
        Programme.Instant now = programme.at(time);
        Pose pose = now.pose();
        List<Masses.Lump> lumps = loader.masses().all(pose, payload);
        List<Twist> before = twists(programme.at(time - timeStep));
        List<Twist> after = twists(programme.at(time + timeStep));
        List<Twist> current = twists(now);
        Motion still = Motion.of(pose, 0, 0);
        List<Twist> perSpeed = twists(new Programme.Instant(pose, still, 0, 1, now.articulation(), 0));
        List<Twist> perSteering = twists(new Programme.Instant(pose, still, 0, 0, now.articulation(), 1));
        Vector3D frameSpin =
                new Vector3D(0, 0, yawRate(machine, now.articulation(), now.speed(), now.articulationRate()));

        double traction = -edgeForce.x();
        double steering = 0;
        for (int index = 0; index < lumps.size(); index++) {
            Masses.Lump lump = lumps.get(index);
            Twist change = derivative(before.get(index), after.get(index));
            Vector3D acceleration = change.linear.add(frameSpin.crossProduct(current.get(index).linear));
            Twist needed = new Twist(
                    acceleration.scalarMultiply(lump.mass()),
                    lump.inertia() * change.pitch,
                    onFrame(lump) ? lump.inertia() * change.yaw : 0);
            traction += perSpeed.get(index).power(needed);
            steering += perSteering.get(index).power(needed);
            if (!onFrame(lump)) {
                loads.add(lump, new Vec2(-needed.linear.getX(), -needed.linear.getZ()), -needed.pitch);
            }
        }
        return new Effort(loads.balance(pose), traction, steering);
    }

    private Twist derivative(Twist before, Twist after) {
        double perSecond = 1 / (2 * timeStep);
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

    private static boolean onFrame(Masses.Lump lump) {
        return lump.carrier() == Masses.Carrier.REAR_FRAME || lump.carrier() == Masses.Carrier.FRONT_FRAME;
    }
}
