package org.boomwright.excavator.drive;

import java.util.OptionalDouble;

/**
 * A catalogue motor of fixed displacement.
 *
 * @param lineBore of its two lines, where it differs from motor to motor
 */
public record Motor(
        String id, double displacement, double maxPressure, double maxSpeed, double mass, OptionalDouble lineBore) {}
