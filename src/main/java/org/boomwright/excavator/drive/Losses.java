package org.boomwright.excavator.drive;

import java.util.Comparator;
import java.util.List;
import org.boomwright.geometry.Angles;

/**
 * Leakage and friction of axial-piston units, and the efficiency of a gear stage whose teeth are not known.
 *
 * @param motors constants for a few sizes, of which a motor takes the nearest
 */
public record Losses(PumpLosses pump, List<MotorLosses> motors, double stageEfficiency) {
    private static final double SMALLEST_COVERED_MOTOR = 25e-6;
    private static final double LARGEST_COVERED_MOTOR = 100e-6;

    public Losses {
        motors = List.copyOf(motors);
    }

    /** A polynomial in pressure difference and speed: h for the lost flow and k for the lost torque. */
    public record PumpLosses(
            double h1, double h2, double h3, double h4, double k0, double k1, double k2, double k3, double k4) {

        double flow(double displacement, double pressure, double speed) {
            return perRadian(displacement) * speed
                    - (h1 * pressure * speed * speed + h2 * pressure + h3 + h4 * Math.sqrt(pressure));
        }

        double torque(double displacement, double pressure, double speed) {
            return perRadian(displacement) * pressure
                    + (k0 + k1 * pressure + k2 * speed + k3 * speed * speed + k4 * pressure * speed);
        }
    }

    /** Linear in pressure difference and speed, as measured on a motor of {@code size}. */
    public record MotorLosses(double size, double h1, double h2, double k0, double k1, double k2) {
        double speed(double displacement, double pressure, double flow) {
            return (flow - h1 * pressure) / (perRadian(displacement) + h2);
        }

        double torque(double displacement, double pressure, double speed) {
            return perRadian(displacement) * pressure - (k0 + k1 * pressure + k2 * speed);
        }
    }

    /** Whether a motor is near enough to the measured sizes for their constants to be trusted. */
    static boolean cover(Motor motor) {
        return motor.displacement() >= SMALLEST_COVERED_MOTOR && motor.displacement() <= LARGEST_COVERED_MOTOR;
    }

    /**
     * The efficiency of motor and gearbox together at a pressure difference and a flow into the motor; NaN where the
     * loss model leaves (0, 1].
     */
    public double unitEfficiency(Hardware hardware, double pressure, double flow) {
        MotorLosses losses = of(hardware.motor());
        double displacement = hardware.motor().displacement();
        double speed = losses.speed(displacement, pressure, flow);
        double gears = hardware.gearbox()
                .train(hardware.ratio())
                .map(PlanetaryTrain::efficiency)
                .orElse(ofStages(hardware.gearbox()));
        double efficiency = losses.torque(displacement, pressure, speed) * speed / (pressure * flow) * gears;
        return speed > 0 && efficiency > 0 && efficiency <= 1 ? efficiency : Double.NaN;
    }

    /** What must flow into each motor of a variant, leakage included. */
    public double motorFlow(DriveVariant variant, DriveTask task) {
        Motor motor = variant.hardware().motor();
        MotorLosses losses = of(motor);
        return variant.motorSpeed() * (perRadian(motor.displacement()) + losses.h2())
                + losses.h1() * (variant.pressure() - task.backPressure());
    }

    MotorLosses of(Motor motor) {
        return motors.stream()
                .min(Comparator.comparingDouble(row -> Math.abs(row.size() - motor.displacement())))
                .orElseThrow();
    }

    double ofStages(Gearbox gearbox) {
        return Math.pow(stageEfficiency, gearbox.stages());
    }

    static double perRadian(double displacement) {
        return displacement / Angles.TURN;
    }
}
