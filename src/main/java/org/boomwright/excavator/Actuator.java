package org.boomwright.excavator;

import org.boomwright.geometry.Vec2;

/**
 * The equal cylinders that work one joint side by side.
 *
 * @param rodMassShare the part of the mass that counts at the rod pin; the rest counts at the base pin
 * @param basePin in the frame of the member that carries it
 * @param rodPin likewise; unused for a backhoe's bucket cylinder, whose rod drives a linkage
 */
public record Actuator(
        double bore,
        double rod,
        double minLength,
        double maxLength,
        double massEach,
        double rodMassShare,
        int count,
        Vec2 basePin,
        Vec2 rodPin) {

    /** Of all the cylinders together. */
    public double pistonArea() {
        return count * Math.PI * bore * bore / 4;
    }

    /** Of all the cylinders together. */
    public double annulusArea() {
        return count * Math.PI * (bore * bore - rod * rod) / 4;
    }

    /** The force of all the cylinders, positive when they push. */
    public double force(double pistonSidePressure, double rodSidePressure) {
        return pistonArea() * pistonSidePressure - annulusArea() * rodSidePressure;
    }

    /** The length at a fraction of the stroke, from 0 (retracted) to 1. */
    public double lengthAt(double fraction) {
        return minLength + fraction * (maxLength - minLength);
    }

    /** Allows a micrometre, so that a length taken from an end of the stroke still counts after rounding. */
    public boolean reaches(double length) {
        return length >= minLength - 1e-6 && length <= maxLength + 1e-6;
    }

    double massAtRodPin() {
        return count * massEach * rodMassShare;
    }

    double massAtBasePin() {
        return count * massEach * (1 - rodMassShare);
    }
}
