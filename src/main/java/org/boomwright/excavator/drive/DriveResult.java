package org.boomwright.excavator.drive;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;

/**
 * Every feasible drive for a task, and what became of the other candidates.
 *
 * @param removed how many candidates each condition removed, in the order of checking; only those that removed any
 * @param catalogue the one that was searched, without which no relief pressure can be given
 */
public record DriveResult(
        DriveTask task,
        List<HardwareSet> sets,
        long candidates,
        Map<Condition, Long> removed,
        Optional<DriveCatalogue> catalogue) {
    public static final String NOT_CHECKED = "Not checked: the gearbox's load when braking or holding against a"
            + " digging force; the brake; the teeth of pinion and ring; the engine's power; heat and service life.";

    public DriveResult(DriveTask task, List<HardwareSet> sets, long candidates, Map<Condition, Long> removed) {
        this(task, sets, candidates, removed, Optional.empty());
    }

    public List<DriveVariant> variants() {
        return sets.stream().flatMap(set -> set.variants().stream()).toList();
    }

    public Optional<HardwareSet> set(String id) {
        return sets.stream().filter(set -> set.id().equals(id)).findFirst();
    }

    /** For a variant that overloads its gearbox, the pressure at which it would just reach the rating. */
    public OptionalDouble reliefPressure(DriveVariant variant) {
        return variant.overloadsGearbox(task) && catalogue.isPresent()
                ? OptionalDouble.of(
                        new Transmission(variant.hardware(), task, catalogue.get()).pressureAtRatedTorque(variant))
                : OptionalDouble.empty();
    }

    /** If nothing is feasible, the condition that removed the last candidates. */
    public Optional<Condition> emptiedBy() {
        return sets.isEmpty() ? removed.keySet().stream().max(Condition::compareTo) : Optional.empty();
    }

    public Optional<Condition> removedMost() {
        return removed.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The result in a few sentences; for an empty one, why it is empty and what to relax. */
    public String statement() {
        if (!sets.isEmpty()) {
            int variants = variants().size();
            return Phrases.counted(variants, "variant") + " in " + Phrases.counted(sets.size(), "hardware set")
                    + ", from " + candidates + " candidates." + beyondRatings();
        }
        if (candidates == 0) {
            return "No drive is feasible: no gearbox accepts a motor that is in the catalogue.";
        }
        Condition last = emptiedBy().orElseThrow();
        Condition most = removedMost().orElseThrow();
        return "No drive is feasible. The last " + removed.get(last) + " of " + candidates + " candidates fail because "
                + last.label() + ". " + last.advice()
                + (most == last
                        ? ""
                        : " Most (" + removed.get(most) + ") had failed before because " + most.label() + ".");
    }

    private String beyondRatings() {
        long overloading = variants().stream()
                .filter(variant -> variant.overloadsGearbox(task))
                .count();
        long racing = variants().stream()
                .filter(variant -> variant.overspeed().isPresent())
                .count();
        return (overloading == 0
                        ? ""
                        : " In " + overloading + " the gearbox is overloaded unless the relief pressure is lowered.")
                + (racing == 0 ? "" : " In " + racing + " the pump or the motor runs above its rated speed.");
    }

    /** Where the figures rest on more than the models can vouch for. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (task.efficiencyModel() == DriveTask.EfficiencyModel.FITTED) {
            warnings.add("The fitted efficiencies are back-calculated from the publication's table and are optimistic."
                    + " Use the loss model for a new design.");
        } else {
            catalogue.flatMap(this::startingOverload).ifPresent(warnings::add);
        }
        List<String> uncovered = sets.stream()
                .map(set -> set.hardware().motor())
                .filter(motor -> !Losses.cover(motor))
                .map(Motor::id)
                .distinct()
                .toList();
        if (!uncovered.isEmpty()) {
            warnings.add("The loss constants hold for motors of 25 to 100 cm³; they are extrapolated for "
                    + String.join(", ", uncovered) + ".");
        }
        return warnings;
    }

    private Optional<String> startingOverload(DriveCatalogue parts) {
        DoubleSummaryStatistics loads = sets.stream()
                .filter(set -> set.withinRatings(task))
                .mapToDouble(set -> new Transmission(set.hardware(), task, parts)
                        .startingGearboxLoad(set.workingPoint(task).pressure()))
                .filter(load -> load > 1)
                .summaryStatistics();
        return loads.getCount() == 0
                ? Optional.empty()
                : Optional.of("Gearbox loads are those at full speed. From rest the motors lose less, and in "
                        + loads.getCount() + " of the sets that keep to their ratings the load is then up to "
                        + Numbers.fixed(loads.getMax(), 2) + ": ask the gearbox's maker about short peaks.");
    }
}
