package org.boomwright.excavator.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
                ? OptionalDouble.of(transmission(variant).pressureAtRatedTorque(variant))
                : OptionalDouble.empty();
    }

    /** As the relief valve starts to brake from full speed, by the loss model. Needs the catalogue. */
    public double brakingGearboxLoad(DriveVariant variant) {
        return transmission(variant).brakingGearboxLoad(variant.pressure(), variant.motorSpeed());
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
                    + ", from " + Phrases.counted(candidates, "candidate") + "."
                    + inSome(
                            variant -> variant.overloadsGearbox(task),
                            "the gearbox is overloaded unless the relief pressure is lowered")
                    + inSome(
                            variant -> variant.overspeed().isPresent(),
                            "the pump or the motor runs above its rated speed");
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

    /** Where the figures rest on more than the models can vouch for. */
    public List<String> warnings() {
        return Stream.concat(shortPeaks().stream(), modelWarnings(sets).stream())
                .toList();
    }

    /** Those of the {@link #warnings} that concern the efficiencies of some sets. */
    public List<String> modelWarnings(List<HardwareSet> some) {
        List<String> warnings = new ArrayList<>();
        if (task.efficiencyModel() == DriveTask.EfficiencyModel.FITTED) {
            warnings.add("The fitted efficiencies are back-calculated from the publication's table and are optimistic."
                    + " Use the loss model for a new design.");
        }
        List<String> uncovered = some.stream()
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

    private String inSome(Predicate<DriveVariant> faulty, String fault) {
        long count = variants().stream().filter(faulty).count();
        return count == 0 ? "" : " In " + count + " " + fault + ".";
    }

    private Optional<String> shortPeaks() {
        if (catalogue.isEmpty() || task.efficiencyModel() == DriveTask.EfficiencyModel.FITTED) {
            return Optional.empty();
        }
        double starting = 0;
        double braking = 0;
        for (HardwareSet set : sets) {
            DriveVariant point = set.workingPoint(task);
            if (point.withinRatings(task)) {
                starting = Math.max(starting, transmission(point).startingGearboxLoad(point.pressure()));
                braking = Math.max(braking, brakingGearboxLoad(point));
            }
        }
        return braking <= 1
                ? Optional.empty()
                : Optional.of("Gearbox loads are those of driving at full speed. From rest they reach "
                        + Numbers.fixed(starting, 2)
                        + " in the sets that keep to their ratings, and " + Numbers.fixed(braking, 2)
                        + " when the relief valve brakes: ask the gearbox's maker about short peaks.");
    }

    private Transmission transmission(DriveVariant variant) {
        return new Transmission(variant.hardware(), task, catalogue.orElseThrow());
    }
}
