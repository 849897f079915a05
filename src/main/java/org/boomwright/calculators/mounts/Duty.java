package org.boomwright.calculators.mounts;

import org.boomwright.hydraulics.Cylinder;

/**
 * What is asked of the cylinders of every joint.
 *
 * @param pressure the working pressure times the cylinder's efficiency
 * @param count of cylinders side by side
 * @param leastEndShare the least moment to allow for at an end, as a share of the peak
 * @param bucklingSafety the least buckling load of the extended rod, over its full thrust
 */
record Duty(
        double pressure,
        int count,
        double loadFactor,
        double leastEndShare,
        double leastTransmissionAngle,
        double bucklingSafety) {

    /** The oil pushes on the piston against a moment that resists extension, and pulls against any other. */
    double force(Cylinder cylinder, double moment) {
        return count * pressure * (moment >= 0 ? cylinder.pistonArea() : cylinder.annulusArea());
    }
}
