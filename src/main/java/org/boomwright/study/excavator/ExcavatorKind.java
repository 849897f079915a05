package org.boomwright.study.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** A study of an excavator's slewing bearing and drive. Its variants are the hardware sets of the latest synthesis. */
@Component
public class ExcavatorKind implements StudyKind {
    public static final String KEY = "excavator";

    private final ObjectProvider<DriveRuns> runs;

    ExcavatorKind(ObjectProvider<DriveRuns> runs) {
        this.runs = runs;
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public String label() {
        return "Excavator";
    }

    @Override
    public boolean recognises(JsonNode document) {
        return ExcavatorStudy.isMeant(document);
    }

    @Override
    public void check(String document) {
        ExcavatorStudy.read(document);
    }

    @Override
    public List<Criterion> criteria(Study study) {
        return DriveCriteria.ALL;
    }

    @Override
    public DecisionMatrix matrix(Study study) {
        return runs.getObject()
                .latest(study)
                .map(Drives::matrix)
                .orElseGet(() -> new DecisionMatrix(DriveCriteria.ALL, List.of()));
    }
}
