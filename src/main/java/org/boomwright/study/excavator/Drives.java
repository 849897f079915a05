package org.boomwright.study.excavator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.Ranker;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.DriveVariant;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.Pump;
import org.boomwright.excavator.drive.StopResponse;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.input.Numbers;

/**
 * A finished drive synthesis.
 *
 * @param number of its run
 * @param inputs the study as it was then
 */
public record Drives(int number, ExcavatorStudy inputs, DriveResult result) {

    DecisionMatrix matrix() {
        return DriveCriteria.matrix(result, inputs.elasticity());
    }

    /** By equal weights, for the sets that can be ranked. */
    public Map<String, Integer> ranks() {
        DecisionMatrix matrix = matrix();
        if (matrix.rows().isEmpty()) {
            return Map.of();
        }
        return new Ranker(matrix, RankingSettings.DEFAULT)
                .rank(Weights.equal(DriveCriteria.ALL.size())).places().stream()
                        .collect(Collectors.toMap(Ranking.Place::id, Ranking.Place::rank));
    }

    /** All sets, those that cannot be ranked last. */
    public List<HardwareSet> bestFirst() {
        Map<String, Integer> ranks = ranks();
        return result.sets().stream()
                .sorted(Comparator.comparingInt(set -> ranks.getOrDefault(set.id(), Integer.MAX_VALUE)))
                .toList();
    }

    /** Says which sets stay out of the ranking, and why. */
    public Optional<String> unrankedNote() {
        List<String> pumps = result.sets().stream()
                .map(set -> set.hardware().pump())
                .filter(pump -> pump.mass().isEmpty())
                .map(Pump::id)
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>();
        if (!pumps.isEmpty()) {
            notes.add("Sets with the pump " + String.join(" or ", pumps)
                    + " are not ranked, because the catalogue does not give its mass.");
        }
        long beyond = result.sets().stream()
                .filter(set -> !set.withinRatings(result.task()))
                .count();
        if (beyond > 0) {
            notes.add(
                    (beyond == 1 ? "1 set exceeds" : beyond + " sets exceed")
                            + " a rating at every operating point. Such a set"
                            + " is not ranked; to have one ranked that overloads its gearbox, synthesise at its relief pressure.");
        }
        return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", notes));
    }

    /** In the order of {@link DriveCriteria#ALL}. */
    public double[] criteria(HardwareSet set) {
        return DriveCriteria.values(set, result.task(), inputs.elasticity());
    }

    public DriveVariant workingPoint(HardwareSet set) {
        return set.workingPoint(result.task());
    }

    /** If the brake holds against the side force that turns the whole machine on the ground. */
    public double holdingGearboxLoad(HardwareSet set) {
        return result.task()
                .holdingGearboxLoad(set.hardware().gearbox(), inputs.machine().turningMoment());
    }

    /** Empty if the gearbox keeps to its rating then too. Guests read it in translation. */
    Optional<String> peakCaution(HardwareSet set) {
        double peak = Math.max(result.brakingGearboxLoad(workingPoint(set)), holdingGearboxLoad(set));
        return peak <= 1
                ? Optional.empty()
                : Optional.of(
                        "Braking, or holding against a side force, loads the gearbox of " + set.id() + " to about "
                                + Numbers.fixed(peak, 2) + " times its rating: ask its maker about short peaks.");
    }

    /** In the order given, without ids that are not of this synthesis. */
    public List<HardwareSet> sets(List<String> ids) {
        return ids.stream().distinct().flatMap(id -> result.set(id).stream()).toList();
    }

    /** By the sets' ids. */
    public Map<String, StopResponse> stops(List<HardwareSet> sets) {
        Pose pose = inputs.stopPose();
        Map<String, StopResponse> stops = new LinkedHashMap<>();
        sets.forEach(set -> stops.put(set.id(), inputs.elasticity().stop(workingPoint(set), result.task(), pose)));
        return stops;
    }

    /** Whether something that these drives depend on has been edited since; a bearing's curve, say, is not. */
    public boolean isOutOfDate(ExcavatorStudy now) {
        return !(now.task().equals(inputs.task())
                && now.catalogue().equals(inputs.catalogue())
                && now.elasticity().equals(inputs.elasticity())
                && now.machine().equals(inputs.machine()));
    }
}
