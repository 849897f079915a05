package org.boomwright.excavator.drive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** Tries every combination of pump, motor, gearbox, ratio, pressure and pump speed against a task. */
public final class DriveSynthesis {
    static final long MOST_CANDIDATES = 200_000_000;
    static final int MOST_HARDWARE = 500_000;
    public static final int MOST_VARIANTS = 50_000;

    /** A pump that runs exactly at its rating must not fail by the rounding of a unit conversion. */
    static final double ROUNDING = 1 + 1e-9;

    private final DriveTask task;
    private final DriveCatalogue catalogue;
    private final double[] pressures;
    private final double[] engineSpeeds;
    private final double[] pumpDriveRatios;
    private final long[] removed = new long[Condition.values().length];
    private int found;

    private DriveSynthesis(DriveTask task, DriveCatalogue catalogue) {
        this.task = task;
        this.catalogue = catalogue;
        pressures = task.pressure().values();
        engineSpeeds = task.engineSpeed().values();
        pumpDriveRatios = task.pumpDriveRatio().values();
    }

    public static DriveResult run(DriveTask task, DriveCatalogue catalogue) {
        long candidates = candidates(task, catalogue);
        return new DriveSynthesis(task, catalogue).search(candidates);
    }

    /** How many combinations a search would try. Refuses at once a search past the limits. */
    public static long candidates(DriveTask task, DriveCatalogue catalogue) {
        double hardware = catalogue.gearboxes().stream()
                .mapToDouble(gearbox -> (double) gearbox.ratios().size()
                        * motorsOf(gearbox, catalogue).size()
                        * catalogue.pumps().size())
                .sum();
        if (hardware > MOST_HARDWARE) {
            throw new InputException(
                    "catalogues",
                    "allow " + Numbers.plain(hardware) + " sets of hardware, but the limit is " + MOST_HARDWARE);
        }
        double points = task.pressure().count()
                * task.engineSpeed().count()
                * task.pumpDriveRatio().count();
        if (Math.max(1, hardware) * points > MOST_CANDIDATES) {
            throw new InputException(
                    "pump_drive_ratio.step",
                    "the three ranges give " + Numbers.significant(hardware * points, 3)
                            + " candidates, but the limit is " + MOST_CANDIDATES + "; take coarser steps");
        }
        return (long) (hardware * points);
    }

    private DriveResult search(long candidates) {
        List<List<DriveVariant>> feasible = new ArrayList<>();
        for (Pump pump : catalogue.pumps()) {
            for (Gearbox gearbox : catalogue.gearboxes()) {
                for (Motor motor : motorsOf(gearbox, catalogue)) {
                    for (double ratio : gearbox.ratios()) {
                        feasible.add(variants(new Hardware(pump, motor, gearbox, ratio)));
                    }
                }
            }
        }
        feasible.removeIf(List::isEmpty);
        List<HardwareSet> sets = new ArrayList<>();
        String idFormat = "D%0" + Math.max(2, String.valueOf(feasible.size()).length()) + "d";
        for (List<DriveVariant> variants : feasible) {
            String id = String.format(Locale.ROOT, idFormat, sets.size() + 1);
            sets.add(new HardwareSet(id, variants.get(0).hardware(), variants));
        }
        Map<Condition, Long> counts = new EnumMap<>(Condition.class);
        for (Condition condition : Condition.values()) {
            if (removed[condition.ordinal()] > 0) {
                counts.put(condition, removed[condition.ordinal()]);
            }
        }
        return new DriveResult(
                task, List.copyOf(sets), candidates, Collections.unmodifiableMap(counts), Optional.of(catalogue));
    }

    private List<DriveVariant> variants(Hardware hardware) {
        Condition misfit = misfit(hardware);
        if (misfit != null) {
            removed[misfit.ordinal()] += (long) pressures.length * engineSpeeds.length * pumpDriveRatios.length;
            return List.of();
        }
        Transmission transmission = new Transmission(hardware, task, catalogue);
        List<DriveVariant> variants = new ArrayList<>();
        for (double pressure : pressures) {
            for (double engineSpeed : engineSpeeds) {
                for (double pumpDriveRatio : pumpDriveRatios) {
                    DriveVariant variant = transmission.at(pressure, engineSpeed, engineSpeed / pumpDriveRatio);
                    Condition failed = failed(variant);
                    if (failed == null) {
                        countFeasible();
                        variants.add(variant);
                    } else {
                        removed[failed.ordinal()]++;
                    }
                }
            }
        }
        return variants;
    }

    private void countFeasible() {
        if (++found > MOST_VARIANTS) {
            throw new InputException(
                    "pump_drive_ratio.step",
                    "more than " + MOST_VARIANTS + " variants are feasible; take coarser steps or narrower windows");
        }
    }

    private @Nullable Condition misfit(Hardware hardware) {
        Gearbox gearbox = hardware.gearbox();
        if (hardware.pump().circuit() != task.circuit()) {
            return Condition.CIRCUIT;
        }
        if (gearbox.pinionTeeth() >= task.ring().teeth()) {
            return Condition.PINION;
        }
        double load = task.gearboxLoad(gearbox, task.torque());
        if (load > ROUNDING) {
            return Condition.GEARBOX_TOO_WEAK;
        }
        return load * ROUNDING < task.window().leastGearboxLoad() ? Condition.GEARBOX_OVERSIZED : null;
    }

    private @Nullable Condition failed(DriveVariant variant) {
        Pump pump = variant.hardware().pump();
        Motor motor = variant.hardware().motor();
        if (variant.pressure() > Math.min(pump.maxPressure(), motor.maxPressure()) * ROUNDING) {
            return Condition.PRESSURE_RATING;
        }
        if (variant.slewTorque() < task.torque()) {
            return Condition.TORQUE_TOO_LOW;
        }
        if (variant.slewTorque() > task.window().mostTorque() * task.torque()) {
            return Condition.TORQUE_TOO_HIGH;
        }
        if (variant.slewSpeed() < task.speed()) {
            return Condition.SPEED_TOO_LOW;
        }
        if (variant.slewSpeed() > task.window().mostSpeed() * task.speed()) {
            return Condition.SPEED_TOO_HIGH;
        }
        return task.checkSpeedLimits() ? variant.overspeed().orElse(null) : null;
    }

    private static List<Motor> motorsOf(Gearbox gearbox, DriveCatalogue catalogue) {
        return catalogue.motors().stream()
                .filter(motor -> gearbox.motorIds().contains(motor.id()))
                .toList();
    }
}
