package org.boomwright.files.excavator.cautions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Why a drive that meets a study's task may not suit its machine or its bearing. Guests read these in translation. */
public final class TaskCautions {
    /** The keys of what the drive must deliver. */
    public static final List<String> DEMAND = List.of("task.torque_kNm", "task.speed_rpm");

    private TaskCautions() {}

    /** The study is that of the document. Its bearings are asked for here, since the machine may allow none. */
    public static List<String> of(JsonNode document, ExcavatorStudy study, Supplier<BearingSelection> bearings) {
        DriveTask task = study.task();
        List<String> cautions = new ArrayList<>();
        if (!document.hasNonNull("task") || Assumed.any(document, DEMAND)) {
            cautions.add("The required torque or speed is borrowed from another machine.");
        }
        if (new SimilarMachines(study.machine().mass()).areMuchStronger(task.torque())) {
            cautions.add("The required torque is far below that of production machines of this mass.");
        }
        int drives = study.machine().driveLayout().drives();
        if (drives != task.drives()) {
            cautions.add("The number of drives is " + task.drives() + " in the task, but " + drives
                    + " in the bearing's loads.");
        }
        try {
            Verdict verdict = study.chosenOrBest(bearings.get());
            Bearing bearing = verdict.bearing();
            if (!verdict.passes()) {
                cautions.add("The bearing " + bearing.id() + " carries " + Numbers.fixed(verdict.utilisation(), 3)
                        + " times its limit.");
            } else if (bearing.curve().assumed()) {
                cautions.add("The bearing " + bearing.id() + " passes on an assumed limit curve, not on a maker's.");
            }
            if (bearing.teeth() != task.ring().teeth()
                    || bearing.internalGear() != task.ring().internal()) {
                cautions.add("The task's ring gear is not that of the bearing " + bearing.id() + ", which has "
                        + bearing.teeth() + " teeth.");
            }
        } catch (InputException unfit) {
            cautions.add("No bearing can be judged for the machine as it is described.");
        }
        return cautions;
    }
}
