package org.boomwright.study.excavator;

import java.util.List;
import org.boomwright.excavator.drive.DriveSynthesis;
import org.boomwright.files.excavator.DriveSummary;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.json.Json;
import org.boomwright.study.run.RunMonitor;
import org.boomwright.study.run.RunRequest;
import org.boomwright.study.run.RunType;
import org.springframework.stereotype.Component;

/** The drive synthesis as a job. It has one part, as even the largest allowed search takes only seconds. */
@Component
class DriveRunType implements RunType {
    static final String KEY = "slewing-drives";

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public int parts(RunRequest request) {
        Json.parse(request.settings()).requireFormat(1);
        ExcavatorStudy study = ExcavatorStudy.read(request.inputs());
        DriveSynthesis.candidates(study.task(), study.catalogue());
        return 1;
    }

    @Override
    public String compute(RunRequest request, int part, RunMonitor monitor) {
        ExcavatorStudy study = ExcavatorStudy.read(request.inputs());
        return Json.compact(DriveSummary.json(DriveSynthesis.run(study.task(), study.catalogue())));
    }

    @Override
    public String merge(RunRequest request, List<String> partResults) {
        return partResults.get(0);
    }

    @Override
    public void check(RunRequest request, String result) {
        read(1, request, result);
    }

    /** Set D07 of run 3 becomes D3.07, so that a comment or a star never passes to another run's hardware. */
    static Drives read(int number, RunRequest request, String result) {
        ExcavatorStudy study = ExcavatorStudy.read(request.inputs());
        return new Drives(
                number,
                study,
                DriveSummary.read(
                        Json.parse(result),
                        study.task(),
                        study.catalogue(),
                        id -> "D" + number + "." + id.substring(1)));
    }
}
