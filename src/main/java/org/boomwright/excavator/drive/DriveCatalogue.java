package org.boomwright.excavator.drive;

import java.util.List;

/** The parts that drives are made from, and what is known of their losses. */
public record DriveCatalogue(
        List<Pump> pumps, List<Motor> motors, List<Gearbox> gearboxes, Losses losses, FittedEfficiency fitted) {
    public DriveCatalogue {
        pumps = List.copyOf(pumps);
        motors = List.copyOf(motors);
        gearboxes = List.copyOf(gearboxes);
    }
}
