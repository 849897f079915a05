package org.boomwright.study.excavator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.StopResponse;
import org.boomwright.files.excavator.ExcavatorStudy;

/**
 * A finished drive synthesis.
 *
 * @param number of its run
 * @param inputs the study as it was then
 */
public record Drives(int number, ExcavatorStudy inputs, DriveResult result) {

    public DecisionMatrix matrix() {
        return DriveCriteria.matrix(result, inputs.elasticity());
    }

    /** In the order of {@link DriveCriteria#ALL}. */
    public double[] criteria(HardwareSet set) {
        return DriveCriteria.values(set, result.task(), inputs.elasticity());
    }

    /** In the order given, without ids that are not of this synthesis. */
    public List<HardwareSet> sets(List<String> ids) {
        return ids.stream().distinct().flatMap(id -> result.set(id).stream()).toList();
    }

    /** By the sets' ids. */
    public Map<String, StopResponse> stops(List<HardwareSet> sets) {
        Pose pose = inputs.stopPose();
        Map<String, StopResponse> stops = new LinkedHashMap<>();
        sets.forEach(set -> stops.put(set.id(), inputs.elasticity().stop(set.hardware(), result.task(), pose)));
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
