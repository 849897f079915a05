package org.boomwright.ui.decision;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.SizedStudies;
import org.junit.jupiter.api.Test;

class DecisionViewTest extends ViewTest {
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
        Study study = services.getBean(Studies.class).list(designer.id()).get(0);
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
}
