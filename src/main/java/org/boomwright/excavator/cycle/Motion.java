package org.boomwright.excavator.cycle;

import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Pose;

/** A machine's pose and how it is changing. The slewing angle is positive about the upward axis. */
public record Motion(
        Pose pose,
        JointAngles rates,
        JointAngles accelerations,
        double slewAngle,
        double slewRate,
        double slewAcceleration) {

    /** The same pose, held still. */
    Motion atRest() {
        return new Motion(pose, JointAngles.ZERO, JointAngles.ZERO, slewAngle, 0, 0);
    }
}
