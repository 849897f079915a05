package org.boomwright.excavator.drive;

import java.util.OptionalDouble;
import org.boomwright.input.Numbers;

/** The parts to order for one drive: a pump, and a motor on a gearbox with one of its ratios. */
public record Hardware(Pump pump, Motor motor, Gearbox gearbox, double ratio) {

    /** Of one pump and of all the motors and gearboxes; empty if the pump's is not known. */
    public OptionalDouble mass(int drives) {
        return pump.mass().stream()
                .map(pumpMass -> pumpMass + drives * (motor.mass() + gearbox.mass()))
                .findAny();
    }

    /** Equal for hardware that differs only in its pump or in how its gearbox is built in, and so behaves alike. */
    public String motorAndGears() {
        return motor.id() + " " + gearbox.stages() + " " + ratio + " " + gearbox.train(ratio);
    }

    public String label() {
        return "pump " + pump.id() + ", motor " + motor.id() + ", gearbox " + gearbox.id() + ", ratio "
                + Numbers.plain(ratio);
    }
}
