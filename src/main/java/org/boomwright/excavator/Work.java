package org.boomwright.excavator;

/**
 * The ground, soil and hydraulics that a machine digs with, and the force directions that its work involves.
 *
 * @param turningResistance the friction coefficient against turning the whole machine on the ground
 * @param firstDirection one end of the range of the soil's force, as an angle against the bucket's x axis
 * @param sideOffset how far to the side of the attachment's plane the force acts
 * @param reachMargin how far beyond the front tipping edge the tip must be for a pose to count
 */
public record Work(
        double adhesion,
        double turningResistance,
        double soilDensity,
        double maxPressure,
        double backPressure,
        double cylinderEfficiency,
        double firstDirection,
        double lastDirection,
        double sideOffset,
        double reachMargin) {

    double pushForce(Actuator cylinder) {
        return cylinder.force(maxPressure, backPressure) * cylinderEfficiency;
    }

    /** Positive. */
    double pullForce(Actuator cylinder) {
        return -cylinder.force(backPressure, maxPressure) * cylinderEfficiency;
    }
}
