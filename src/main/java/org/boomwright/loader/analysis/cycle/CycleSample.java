package org.boomwright.loader.analysis.cycle;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Pose;

/**
 * The machine at one time of the work cycle.
 *
 * @param travel of the front axle along its own path
 * @param articulation of the front frame against the rear, positive to the left
 * @param resistance the pile's force on the cutting edge
 * @param beyondLimits whether the pile asks more than the machine can give: a computed force is then capped, an imported one is not
 * @param staticForces without inertia
 * @param traction what the wheels must push with, as a force at the front axle
 * @param steering the moment in the articulation joint
 * @param friction the power lost in all joints, which the other forces leave out
 */
public record CycleSample(
        double time,
        double travel,
        double speed,
        double articulation,
        double articulationRate,
        Pose pose,
        Motion motion,
        double payload,
        Vec2 resistance,
        boolean beyondLimits,
        JointForces staticForces,
        JointForces forces,
        double traction,
        double steering,
        double friction) {

    /** The drive's force times its lever arm. */
    public double moment(Drive drive) {
        return forces.drive(drive) * pose.lever(drive);
    }

    public double staticMoment(Drive drive) {
        return staticForces.drive(drive) * pose.lever(drive);
    }

    /** Negative while the load drives the cylinder. */
    public double power(Drive drive) {
        return forces.drive(drive) * motion.extension(drive);
    }

    /** Of driving and steering together. */
    public double chassisPower() {
        return traction * speed + steering * articulationRate;
    }
}
