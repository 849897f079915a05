package org.boomwright.ui.decision;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.files.Faults;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Panels;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.study.loader.SynthesisRuns;
import org.junit.jupiter.api.Test;

class DecisionViewTest extends ViewTest {
    @Test
    void aWinnerThatBreaksARequirementIsMarkedInTheHeadline() {
        String page = newExample("as published") + "decision";
        open(page);
        assertThat(text()).doesNotContainPattern("ranks first\\s*Breaks a requirement");

        open(page + "?weights=0,0,0,0,0,1");
        assertThat(text()).containsPattern("ranks first\\s*Breaks a requirement");
    }

    @Test
    void aFrozenDecisionKeepsItsResultAndItsReport() throws IOException {
        String name = "<b>Одлука</b> č =cmd()";
        String page = newExample("Published decision") + "decision";
        open(page);
        click("Freeze");
        type("Name", name);
        click("Freeze");
        assertThat(text()).contains("No later edit changes it");

        open(page);
        click("Settings");
        select("Method that decides", "VIKOR");
        click("Save");
        assertThat(text()).contains("V.095 ranks first");

        click("Frozen decisions");
        click(name);
        assertThat(text()).contains("V.271 ranks first");
        click("Export");
        try (PDDocument report = Loader.loadPDF(download("Report (PDF)"))) {
            assertThat(new PDFTextStripper().getText(report).replaceAll("\\s+", " "))
                    .contains(name, "V.271 ranks first", "expert 4", "Pavlović");
        }
        assertThat(new String(download("Ranking (CSV)"), UTF_8).lines().toList().get(1))
                .startsWith("V.271,0.9820");
        assertThat(new String(download("Winner's pins (DXF)"), UTF_8)).contains("ENTITIES");
    }

    @Test
    void aStudyWithForksAndTwoTypesIsReportedByConceptsWithItsCautions() throws IOException {
        String page = newExample("as published") + "decision";
        Study study = stored();
        CylinderCatalogue sizes = LoaderExample.study().catalogue();
        Design tp = new Design(
                new Linkage(LinkageType.TP.sample(2.707)),
                sizes.findOrEstimate(0.110, 0.080),
                sizes.findOrEstimate(0.150, 0.100));
        services.getBean(LoaderVariants.class).add(study, Origin.TYPED, List.of(new Variant("T.1", tp)));
        services.getBean(SizedStudies.class).revise(study, model -> model.switched(StudyValue.FORKS, true));

        open(page);
        assertThat(text())
                .contains("Least torque (kN·m)", "Torque-parallel", "Only the Z-bar's model has been compared");
        click("Export");
        try (PDDocument report = Loader.loadPDF(download("Report (PDF)"))) {
            assertThat(new PDFTextStripper().getText(report).replaceAll("\\s+", " "))
                    .contains("Best overall", "The best of each type", "Against the baseline V.001")
                    .containsOnlyOnce("Clearances are not checked");
        }
    }

    @Test
    void savingTheSettingsKeepsWeightsThatAnotherTabHasTypedSince() {
        open(newExample("Published decision") + "decision");
        Decisions decisions = services.getBean(Decisions.class);
        Map<String, Double> typed = Map.of("K1", 5.0, "K2", 1.0, "K3", 1.0, "K4", 1.0, "K5", 1.0, "K6", 1.0);
        click("Settings");
        decisions.changeSettings(stored(), old -> old.withTypedWeights(typed));
        select("Method that decides", "VIKOR");
        click("Save");

        assertThat(decisions.settings(stored()).ranking().method()).isEqualTo(RankingMethod.VIKOR);
        assertThat(decisions.settings(stored()).typedWeights()).isEqualTo(typed);
        click("Settings");
        click("Restore defaults");
        assertThat(decisions.settings(stored())).isEqualTo(DecisionSettings.DEFAULT.withTypedWeights(typed));
    }

    @Test
    void opposedExpertsDisagreeAndFormCamps() {
        String page = newExample("as published") + "decision?tab=weights";
        services.getBean(Panels.class)
                .add(
                        stored(),
                        Expert.Origin.PAPER,
                        ExpertsFile.read(InputFile.at(Path.of(Faults.path("experts-opposed.json"))))
                                .experts());

        open(page);

        assertThat(text()).contains("Experts Disagree", "opposite orders", "2 camps", "Expert B (50.0");
    }

    @Test
    void aNewcomerThatChangesTheWinnerIsNamed() {
        String page = newExample("as published") + "decision?weights=0.12,0.12,0.12,0.12,0.12,0.4";
        open(page);
        assertThat(text()).contains("V.001 ranks first");
        services.getBean(LoaderVariants.class)
                .add(
                        stored(),
                        Origin.IMPORTED,
                        VariantsTable.read(
                                InputFile.at(Path.of(Faults.path("variants-reverses-ranks.csv"))),
                                LoaderExample.study().catalogue(),
                                note -> {}));

        reload();

        assertThat(text())
                .contains(
                        "V.117 ranks first",
                        "depends on which other variants are listed: without Extra (breaks a requirement), V.001");
    }

    @Test
    void whenAnEditRulesOutEveryVariantTheBrokenLimitIsNamed() {
        String page = newExample("as published") + "decision";
        LoaderVariants variants = services.getBean(LoaderVariants.class);
        variants.remove(
                stored(), LoaderExample.variants().stream().map(Variant::id).toList());
        services.getBean(SynthesisRuns.class)
                .start(
                        stored(),
                        SynthesisSettings.of(SynthesisMode.TWO_STEP)
                                .evaluations(1000)
                                .mostVariants(5)
                                .build());
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !variants.of(stored()).all().isEmpty());
        services.getBean(SizedStudies.class).revise(stored(), model -> model.with(StudyValue.BREAKOUT_FORCE, 900e3));

        open(page);

        assertThat(text())
                .contains("No variant passes the study's checks", "Breakout", "broken by")
                .doesNotContain("Give the study some variants");
    }

    private Study stored() {
        return services.getBean(Studies.class).list(designer.id()).get(0);
    }
}
