package org.boomwright.excavator.cycle;

import java.util.OptionalDouble;
import org.boomwright.excavator.Member;

/**
 * What it takes to read a log: the slewing drive of the machine that was measured, and how to find the force.
 *
 * @param motorDisplacement per revolution
 * @param tiltSensorDistance empty to leave the undercarriage's tilt out
 * @param firstJoint one of the two joints whose torques give the digging force
 * @param leastAngle between the lines from those joints to the tip, below which the force is ill-determined
 */
public record LogSetup(
        double motorDisplacement,
        double gearRatio,
        double ringRatio,
        OptionalDouble tiltSensorDistance,
        Member firstJoint,
        Member secondJoint,
        double leastAngle) {}
