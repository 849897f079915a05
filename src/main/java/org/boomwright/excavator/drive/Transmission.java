package org.boomwright.excavator.drive;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/** How one set of hardware turns pressure and pump speed into the platform's torque and speed. */
final class Transmission {
    private static final double PRESSURE_ACCURACY = 1;

    private final Hardware hardware;
    private final DriveTask task;
    private final DriveCatalogue catalogue;
    private final Losses.MotorLosses motorLosses;
    private final double totalRatio;
    private final double gearEfficiency;

    Transmission(Hardware hardware, DriveTask task, DriveCatalogue catalogue) {
        this.hardware = hardware;
        this.task = task;
        this.catalogue = catalogue;
        motorLosses = catalogue.losses().of(hardware.motor());
        totalRatio = hardware.ratio() * task.ring().ratio(hardware.gearbox());
        gearEfficiency =
                catalogue.losses().ofStages(hardware.gearbox()) * task.ring().efficiency();
    }

    /** The motors share the pump's flow and add their torques. */
    DriveVariant at(double pressure, double engineSpeed, double pumpSpeed) {
        double difference = pressure - task.backPressure();
        double pump = hardware.pump().displacement();
        double motor = hardware.motor().displacement();
        double motorSpeed;
        double usefulMotorTorque;
        if (task.efficiencyModel() == DriveTask.EfficiencyModel.FITTED) {
            FittedEfficiency.Row efficiency = catalogue.fitted().at(pressure);
            motorSpeed = pump * pumpSpeed * efficiency.volumetric() / (task.drives() * motor);
            usefulMotorTorque = Losses.perRadian(motor) * difference * efficiency.mechanical();
        } else {
            double flow = catalogue.losses().pump().flow(pump, difference, pumpSpeed);
            motorSpeed = motorLosses.speed(motor, difference, flow / task.drives());
            usefulMotorTorque = motorLosses.torque(motor, difference, motorSpeed) * gearEfficiency;
        }
        return new DriveVariant(
                hardware,
                pressure,
                engineSpeed,
                pumpSpeed,
                motorSpeed,
                motorSpeed / totalRatio,
                task.drives() * usefulMotorTorque * totalRatio,
                catalogue.losses().pump().torque(pump, difference, pumpSpeed) * pumpSpeed);
    }

    /** Below the pressure of a variant that overloads its gearbox, at the same pump speed. */
    double pressureAtRatedTorque(DriveVariant overloading) {
        UnivariateFunction excess = pressure ->
                at(pressure, overloading.engineSpeed(), overloading.pumpSpeed()).gearboxLoad(task) - 1;
        return new BisectionSolver(PRESSURE_ACCURACY).solve(100, excess, task.backPressure(), overloading.pressure());
    }

    /** By the loss model. At rest a motor has none of the losses that grow with speed. */
    double startingGearboxLoad(double pressure) {
        double motorTorque = motorLosses.torque(hardware.motor().displacement(), pressure - task.backPressure(), 0);
        return task.gearboxLoad(hardware.gearbox(), task.drives() * motorTorque * gearEfficiency * totalRatio);
    }

    /** By the loss model. While the relief valve brakes, the platform drives the motor, and must cover the losses too. */
    double brakingGearboxLoad(double pressure, double motorSpeed) {
        double motor = hardware.motor().displacement();
        double difference = pressure - task.backPressure();
        double ideal = Losses.perRadian(motor) * difference;
        double lost = ideal - motorLosses.torque(motor, difference, motorSpeed);
        return (ideal + lost)
                * hardware.ratio()
                / catalogue.losses().ofStages(hardware.gearbox())
                / hardware.gearbox().ratedTorque();
    }
}
