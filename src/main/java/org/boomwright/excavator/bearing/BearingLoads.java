package org.boomwright.excavator.bearing;

/**
 * What one load means for one bearing.
 *
 * @param tilting the moment about a horizontal axis
 * @param friction the torque that it takes to turn the bearing under this load
 * @param utilisation 1 on the bearing's limit curve
 */
public record BearingLoads(
        double axial,
        double radial,
        double tilting,
        double equivalentForce,
        double equivalentMoment,
        double friction,
        double utilisation) {

    /** The load's eccentricity ε, one of the two inputs of INA's chart for the radial factor. */
    public double eccentricity(Bearing bearing) {
        return 2 * tilting / (axial * bearing.racewayDiameter());
    }
}
