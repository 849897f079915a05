package org.boomwright.ui.loader.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.server.ViewTest;
import org.boomwright.study.ShortList;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.criteria.StudyCriteria;
import org.boomwright.study.dig.Digs;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.loader.cycle.DigShow;
import org.junit.jupiter.api.Test;

class WorkCycleViewTest extends ViewTest {
    private Study stored(String path) {
        return services.getBean(Studies.class).find(path.split("/", -1)[1]).orElseThrow();
    }

    private StoredDig dig(Study study) {
        Digs digs = services.getBean(Digs.class);
        return digs.result(digs.of(study, "V.001").get(0).run()).orElseThrow();
    }

    private List<StudyKindUi.Extra> extras(String path) {
        return services.getBean(DigShow.class).extras(stored(path), List.of("V.271", "V.001"));
    }

    private void chooseCoarseGrains() {
        select("Material", "Your own");
        click("Edit material");
        type("Smallest grain", "280");
        type("Largest grain", "360");
        click("Save");
    }

    @Test
    void theStudyChoosesThePaceAndThePublishedTimingWarns() {
        open(newExample("as published") + "analysis/cycle?variants=V.001");
        assertThat(text()).contains("overdraws the pump", "224 %");

        select("Pace", "Set by the machine");
        assertThat(text()).doesNotContain("overdraws the pump");

        String checked = newExample("2.7 m³");
        services.getBean(SizedStudies.class).revise(stored(checked), study -> study.with(StudyValue.PUMP_POWER, 2e3));
        open(checked + "analysis/cycle?variants=V.001");
        assertThat(text()).contains("The machine stalls", "pump is too weak").doesNotContain("t/h");
    }

    @Test
    void aDigIsStoredExportedShownToStakeholdersAndGoesOutOfDate() {
        String path = newExample("2.7 m³");
        open(path + "analysis/cycle?variants=V.001&resistance=grains");
        assertThat(text()).contains("instant answer");
        assertThat(extras(path)).isEmpty();

        chooseCoarseGrains();
        click("Dig through grains");
        awaitText("Techniques compared");

        assertThat(text())
                .contains("Energy per tonne", "least certain figure", "±", "are of the first of three piles")
                .doesNotContain("instant answer", "Dig through grains");
        assertThat(download("XLSX")).isNotEmpty();
        assertThat(download("PDF")).isNotEmpty();
        assertThat(services.getBean(SynthesisRuns.class).list(stored(path))).isEmpty();
        assertThat(textOf(extras(path).get(0).content().get().getElement())).contains("V.001 takes");
        StudyTransfer transfer = services.getBean(StudyTransfer.class);
        StoredDig imported = dig(transfer.importFile(designer.id(), "a.boomwright", transfer.export(stored(path))));
        assertThat(imported.piles())
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isEqualTo(dig(stored(path)).piles());
        assertThat(imported.result().film())
                .isNotEmpty()
                .isEqualTo(dig(stored(path)).result().film());

        services.getBean(ShortList.class).set(stored(path).id(), List.of("V.001"));
        open(path + "review?as=stakeholder");
        assertThat(text()).contains("Watch it dig");
        services.getBean(StudyCriteria.class).choose(stored(path), Set.of("cost"), Set.of());
        assertThat(extras(path)).hasSize(1);

        open(path + "analysis/cycle?variants=V.001&resistance=grains&material=own&deeper=0.2");
        assertThat(text()).contains("of other settings");
        services.getBean(SizedStudies.class).revise(stored(path), study -> study.with(StudyValue.ADHESION, 0.5));
        awaitText("out of date");
        assertThat(extras(path)).isEmpty();
    }

    @Test
    void aSteepSlopeWarnsAndJobsCanBeCancelled() {
        open(newExample("2.7 m³") + "analysis/cycle?variants=V.001&resistance=grains");
        assertThat(text()).doesNotContain("slumps");
        select("Material", "As published");
        assertThat(text()).contains("stand at 30.0°, so a slope of 50° slumps");

        click("Measure the angle of repose");
        assertThat(text()).contains("Angle of repose: ");
        click("Cancel");
        click("Dig through grains");
        assertThat(text()).contains("Straight, three piles");
        click("Cancel");

        assertThat(text()).doesNotContain("three piles: ", "Angle of repose: ");
    }
}
