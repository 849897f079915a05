package org.boomwright.excavator.drive;

import java.util.Optional;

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

    /** The delivered torque as a share of what the gearboxes are rated for. */
    public double gearboxLoad(DriveTask task) {
        return task.gearboxLoad(hardware.gearbox(), slewTorque);
    }

    public boolean overloadsGearbox(DriveTask task) {
        return gearboxLoad(task) > DriveSynthesis.ROUNDING;
    }

    /** The first of pump and motor that runs above its rated speed. */
    public Optional<Condition> overspeed() {
        if (pumpSpeed > hardware.pump().maxSpeed() * DriveSynthesis.ROUNDING) {
            return Optional.of(Condition.PUMP_SPEED);
        }
        return motorSpeed > hardware.motor().maxSpeed() * DriveSynthesis.ROUNDING
                ? Optional.of(Condition.MOTOR_SPEED)
                : Optional.empty();
    }

    public boolean withinRatings(DriveTask task) {
        return !overloadsGearbox(task) && overspeed().isEmpty();
    }
}
