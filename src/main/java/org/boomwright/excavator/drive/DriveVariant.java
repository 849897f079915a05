package org.boomwright.excavator.drive;

/**
 * A set of hardware at one pressure and pump speed, and what it then delivers to the platform.
 *
 * @param enginePower what the pump's section takes from the engine
 */
public record DriveVariant(
        Hardware hardware,
        double pressure,
        double engineSpeed,
        double pumpSpeed,
        double motorSpeed,
        double slewSpeed,
        double slewTorque,
        double enginePower) {

    public double pumpDriveRatio() {
        return engineSpeed / pumpSpeed;
    }

    /** From the pump's shaft to the platform. */
    public double efficiency() {
        return slewTorque * slewSpeed / enginePower;
    }
}
