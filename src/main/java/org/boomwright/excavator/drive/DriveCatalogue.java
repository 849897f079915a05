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

    /** Names that a gearbox lists but no motor has, which may be misspelt. */
    public List<String> warnings() {
        List<String> known = motors.stream().map(Motor::id).toList();
        List<String> unknown = gearboxes.stream()
                .flatMap(gearbox -> gearbox.motorIds().stream())
                .filter(id -> !known.contains(id))
                .distinct()
                .toList();
        return unknown.isEmpty()
                ? List.of()
                : List.of(
                        "The gearboxes name motors that are not in the catalogue: " + String.join(", ", unknown) + ".");
    }
}
