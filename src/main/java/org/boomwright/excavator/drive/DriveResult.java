package org.boomwright.excavator.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Every feasible drive for a task, and what became of the other candidates.
 *
 * @param removed how many candidates each condition removed, in the order of checking; only those that removed any
 */
public record DriveResult(DriveTask task, List<HardwareSet> sets, long candidates, Map<Condition, Long> removed) {

    public List<DriveVariant> variants() {
        return sets.stream().flatMap(set -> set.variants().stream()).toList();
    }

    public Optional<HardwareSet> set(String id) {
        return sets.stream().filter(set -> set.id().equals(id)).findFirst();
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
            return variants + (variants == 1 ? " variant in " : " variants in ") + sets.size()
                    + (sets.size() == 1 ? " hardware set" : " hardware sets") + ", from " + candidates + " candidates.";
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
        List<String> warnings = new ArrayList<>();
        if (task.efficiencyModel() == DriveTask.EfficiencyModel.FITTED) {
            warnings.add("The fitted efficiencies are back-calculated from the publication's table and are optimistic."
                    + " Use the loss model for a new design.");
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
}
