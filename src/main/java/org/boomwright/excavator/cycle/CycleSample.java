package org.boomwright.excavator.cycle;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Wrench;
import org.boomwright.excavator.bearing.BearingLoads;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.geometry.Gravity;

/**
 * One instant of a work cycle. The load on the bearing is the sum of {@code digging}, {@code weight} and
 * {@code inertia}; the static load leaves out the last.
 *
 * @param force of the soil on the bucket
 * @param payload the mass of soil in the bucket
 * @param jointTorques what each joint of the attachment must deliver
 * @param illDetermined whether a log cannot tell the force here, so that the sample counts in no result
 */
public record CycleSample(
        double time,
        Motion motion,
        Vector3D force,
        double payload,
        Wrench digging,
        Wrench weight,
        Wrench inertia,
        JointAngles jointTorques,
        BearingLoads bearingLoads,
        BearingLoads staticBearingLoads,
        boolean illDetermined) {

    static final Vector3D LEVEL_GRAVITY = new Vector3D(0, -Gravity.G, 0);

    private static final double STANDSTILL = 1e-4;

    /** The soil's part in a sample: the force, how far to the side it acts, and what the bucket holds. */
    record Soil(Vector3D force, double sideOffset, double payload, boolean illDetermined) {}

    static CycleSample of(
            double time, Motion motion, List<PointMass> masses, Vector3D gravity, Soil soil, MountedBearing bearing) {
        Pose pose = motion.pose();
        RigidBodyLoads moving = new RigidBodyLoads(motion, masses, gravity);
        Wrench weight = new RigidBodyLoads(motion.atRest(), masses, gravity).total();
        Wrench digging = Wrench.of(soil.force(), pose.tip().minus(pose.joint(Member.PLATFORM)), soil.sideOffset());
        JointAngles torques = new JointAngles(
                torque(Member.BOOM, pose, moving, digging),
                torque(Member.STICK, pose, moving, digging),
                torque(Member.BUCKET, pose, moving, digging),
                pose.machine().isShovel() ? torque(Member.JAW, pose, moving, digging) : 0);
        return new CycleSample(
                time,
                motion,
                soil.force(),
                soil.payload(),
                digging,
                weight,
                moving.total().minus(weight),
                torques,
                bearing.loads(digging.plus(moving.total())),
                bearing.loads(digging.plus(weight)),
                soil.illDetermined());
    }

    public Wrench load() {
        return staticLoad().plus(inertia);
    }

    public Wrench staticLoad() {
        return digging.plus(weight);
    }

    public double inPlaneForce() {
        return Math.hypot(force.getX(), force.getY());
    }

    boolean slewing() {
        return Math.abs(motion.slewRate()) > STANDSTILL;
    }

    /** What the slewing drive, or its brake, must put on the platform, without the bearing's friction. */
    public double slewTorque() {
        return -load().my();
    }

    public double slewTorqueWithFriction() {
        return slewTorque() + (slewing() ? Math.signum(motion.slewRate()) * bearingLoads.friction() : 0);
    }

    public double jointPower(Member member) {
        return jointTorques.of(member) * motion.rates().of(member);
    }

    private static double torque(Member member, Pose pose, RigidBodyLoads loads, Wrench digging) {
        return -(loads.momentAtJoint(member)
                + digging.momentAbout(pose.joint(member).minus(pose.joint(Member.PLATFORM))));
    }
}
