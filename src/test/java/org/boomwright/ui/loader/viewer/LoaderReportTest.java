package org.boomwright.ui.loader.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.StorageTest;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.PublishedLoader;
import org.boomwright.study.loader.SizedStudies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class LoaderReportTest extends StorageTest {
    private LoaderReport sections;
    private Study study;

    @BeforeEach
    void openTheExample(
            @Autowired LoaderVariants variants, @Autowired SizedStudies sized, @Autowired PublishedLoader example) {
        sections = new LoaderReport(variants, sized);
        study = example.create(newDesigner().id());
    }

    @Test
    void printsTheMachineAndTheKnownVariantsWithTheirPlots() throws IOException {
        Report.Builder report = Report.titled("Decision", "");
        sections.addSections(report, study, List.of("V.271", "since removed", "V.117"));

        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(report.build()))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "4455 kg",
                            "Rated load",
                            "The pins of V.271",
                            "V.117: possible force at 270°",
                            "Bucket angle over the lift")
                    .doesNotContain("since removed", "NaN");
        }
    }

    @Test
    void definesVariantsInTheOrderAskedAndCreditsThePublishedOnes() {
        OutputTable table = sections.definitions(study, List.of("V.117", "V.001"));

        assertThat(List.of(table.row(0).get(0), table.row(1).get(0))).isEqualTo(List.of("V.117", "V.001"));
        assertThat(sections.provenance(study)).anyMatch(sentence -> sentence.contains("Pavlović"));
        assertThat(sections.cadDrawing(study, "V.271")).isPresent();
        assertThat(sections.cadDrawing(study, "since removed")).isEmpty();
    }
}
