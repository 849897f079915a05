package org.boomwright.ui.excavator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.review.Phrasebook;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.ui.kit.StudyLinks;
import org.junit.jupiter.api.Test;

class ExcavatorViewsTest extends ViewTest {
    @Test
    void aBackhoeWithoutALogLeadsFromItsBearingThroughASwingToADrive() {
        Study study = create(StudyDefaults.newStudy("C"));
        open(StudyLinks.path(study, "bearing"));
        select("Bearing shown", "X2");
        click("Choose X2");
        assertThat(text())
                .containsPattern("You have chosen X2\\. Its utilisation is [\\d.]+ It is an invented example");

        open(StudyLinks.path(study, "cycle"));
        click("Simulate instead");
        type("Slewing speed", "5.5");
        assertThat(text()).contains("kN·m and 5.5 rpm", "Not checked: slopes");
        click("Use for the drive");
        click("Synthesise");
        awaitText("Hardware sets");
        assertThat(text()).contains("From the simulated swing.").doesNotContain("borrowed", "ring gear is not");
    }

    @Test
    void aChosenBearingDoesNotLetAMassInTonnesThroughToTheCycle() {
        ObjectNode document = StudyDefaults.newStudy("A");
        document.withObject("/bearing").put("chosen", "X2");
        document.withObject("/platform").put("mass_kg", 35);
        Study study = create(document);

        open(StudyLinks.path(study, "cycle"));
        assertThat(text()).contains("give both in kilograms").doesNotContain("The drive must deliver");
        open(StudyLinks.path(study, "drives"));
        assertThat(text()).contains("No bearing can be judged");
    }

    @Test
    void aMeasuredLogOwnsUpToAnAssumedDrive() throws IOException {
        Study study = create(StudyDefaults.newStudy("E"));
        InputFile log = InputFile.of(
                "field.csv", Files.readAllBytes(Path.of("examples/excavator", ExcavatorExamples.SYNTHETIC_LOG)));
        services.getBean(Excavators.class).storeLog(study, log, note -> {});

        open(StudyLinks.path(study, "cycle"));
        assertThat(text()).contains("rests on an assumed motor or ratio");
        type("Motor displacement", "90");
        type("Gear ratio", "40");
        type("Ring ratio", "6.2");
        assertThat(text()).doesNotContain("rests on an assumed");
    }

    @Test
    void theDecisionCarriesTheCautionsOfItsDriveInEveryLanguage() {
        ObjectNode document = StudyDefaults.newStudy("F");
        document.withObject("/bearing").put("chosen", "AL7");
        Study study = create(document);
        open(StudyLinks.path(study, "drives"));
        select("Efficiencies", "Fitted to the publication (optimistic)");
        click("Synthesise");
        awaitText("Hardware sets");
        type("Slewing torque", "12");
        type("Number of drives", "2");

        Study edited = services.getBean(Studies.class).find(study.id()).orElseThrow();
        List<String> cautions =
                services.getBean(Decisions.class).current(edited).orElseThrow().cautions();
        assertThat(String.join(" ", cautions))
                .contains(
                        "edited since",
                        "times its rating",
                        "optimistic",
                        "borrowed",
                        "far below",
                        "number of drives",
                        "AL7 carries",
                        "107 teeth",
                        "Not checked");
        assertThat(cautions.stream().map(new Phrasebook(Language.CHINESE)::sentences))
                .noneMatch(Pattern.compile("[a-z]{3}").asPredicate());
    }

    private Study create(ObjectNode document) {
        return services.getBean(Excavators.class).create(designer.id(), "Machine", document);
    }
}
