package org.boomwright.excavator.drive;

/** What a candidate drive can fail on, in the order of checking. A candidate counts against the first it fails. */
public enum Condition {
    CIRCUIT("the pump is for the other kind of circuit", "Add a pump for this circuit, or change the circuit."),
    PINION("the pinion has as many teeth as the ring, or more", "Check the ring's teeth."),
    GEARBOX_TOO_WEAK("the gearbox is too weak", "Use more drives or a larger ring gear, or add a stronger gearbox."),
    GEARBOX_OVERSIZED("the gearbox is oversized", "Lower the least gearbox load (k_r), or add a smaller gearbox."),
    PRESSURE_RATING("the pressure is above the pump's or the motor's rating", "Start the pressure range lower."),
    TORQUE_TOO_LOW("the torque is too low", "Allow a higher pressure, or add larger motors or ratios."),
    TORQUE_TOO_HIGH(
            "the torque is above its window",
            "Raise the torque allowance (k_M), or allow lower pressures or finer steps of them."),
    SPEED_TOO_LOW(
            "the slewing speed is too low", "Allow a faster engine or a lower pump drive ratio, or add a larger pump."),
    SPEED_TOO_HIGH(
            "the slewing speed is above its window",
            "Raise the speed allowance (k_n), or allow higher pump drive ratios or finer steps of them."),
    PUMP_SPEED("the pump would run above its rated speed", "Add a larger pump, or ask for less speed."),
    MOTOR_SPEED(
            "the motor would run above its rated speed",
            "Add a larger motor with a lower ratio, or ask for less speed.");

    private final String label;
    private final String advice;

    Condition(String label, String advice) {
        this.label = label;
        this.advice = advice;
    }

    /** A clause that says what is wrong with a candidate. */
    public String label() {
        return label;
    }

    String advice() {
        return advice;
    }
}
