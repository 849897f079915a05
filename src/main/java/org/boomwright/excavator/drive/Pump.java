package org.boomwright.excavator.drive;

import java.util.OptionalDouble;

/**
 * A catalogue pump.
 *
 * @param displacement of the one section that feeds the slewing drive
 * @param mass empty where the catalogue does not give it
 */
public record Pump(
        String id, Circuit circuit, double displacement, double maxPressure, double maxSpeed, OptionalDouble mass) {

    /** Whether the oil returns to a tank or straight to the pump. */
    public enum Circuit {
        OPEN,
        CLOSED
    }
}
