package org.boomwright.study.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.boomwright.study.criteria.StudyCriteria;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** A study of an excavator's slewing bearing and drive. Its variants are the hardware sets of the latest synthesis. */
@Component
public class ExcavatorKind implements StudyKind {
    public static final String KEY = "excavator";

    private final ObjectProvider<DriveRuns> runs;
    private final ObjectProvider<Excavators> excavators;
    private final StudyCriteria choices;

    ExcavatorKind(ObjectProvider<DriveRuns> runs, ObjectProvider<Excavators> excavators, StudyCriteria choices) {
        this.excavators = excavators;
        this.choices = choices;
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
        return choices.of(study).criteria(DriveCriteria.ALL);
    }

    @Override
    public List<Criterion> computable(Study study) {
        return DriveCriteria.ALL;
    }

    @Override
    public List<Criterion> computedCriteria(Study study) {
        return DriveCriteria.ALL;
    }

    @Override
    public Optional<String> whyNoCandidates(Study study) {
        String noneFound = "No drive of the latest synthesis meets every condition; Drives tells which removed them.";
        return runs.getObject()
                .latest(study)
                .map(drives -> drives.unrankedNote().orElse(noneFound));
    }

    @Override
    public DecisionMatrix matrix(Study study) {
        return choices.of(study).matrix(computed(study));
    }

    @Override
    public DecisionMatrix computed(Study study) {
        return runs.getObject()
                .latest(study)
                .map(Drives::matrix)
                .orElseGet(() -> new DecisionMatrix(DriveCriteria.ALL, List.of()));
    }

    @Override
    public List<String> cautions(Study study, String winnerId) {
        List<String> ofWinner = new ArrayList<>();
        List<String> cautions = new ArrayList<>();
        runs.getObject().latest(study).ifPresent(drives -> {
            if (drives.isOutOfDate(ExcavatorStudy.read(study.document()))) {
                ofWinner.add(
                        "The study has been edited since its drives were found; they meet the task as it was then.");
            }
            List<HardwareSet> winner = drives.sets(List.of(winnerId));
            winner.forEach(set -> drives.peakCaution(set).ifPresent(ofWinner::add));
            cautions.addAll(drives.result().modelWarnings(winner));
        });
        ofWinner.addAll(excavators.getObject().taskCautions(study));
        cautions.add(DriveResult.NOT_CHECKED);
        if (!ofWinner.isEmpty()) {
            // What begins with the winner's name is shown unfolded.
            cautions.add(0, winnerId + ": " + String.join(" ", ofWinner));
        }
        return cautions;
    }
}
