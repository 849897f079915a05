package org.boomwright.files.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.files.report.Pdf;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.junit.jupiter.api.Test;

class PaperFormTest {
    @Test
    void printsTheChosenQuestionsAndTheDesignersTextAsWritten() throws IOException {
        byte[] form = Pdf.bytes(PaperForm.of(
                "Утоваривач", "<b>=cmd()</b>", DecisionCriteria.ALL, List.of(Questionnaire.AHP, Questionnaire.FUCOM)));

        try (PDDocument pages = Loader.loadPDF(form)) {
            String text = new PDFTextStripper().getText(pages);
            assertThat(text)
                    .contains("Утоваривач", "<b>=cmd()</b>", "about three times")
                    .doesNotContain("neighbours");
            // A line for the name and 6 places; boxes for 15 pairs and 5 comparisons.
            assertThat(text.lines().filter(line -> line.contains("____"))).hasSize(1 + 6);
            assertThat(text.lines().filter(line -> line.contains("☐"))).hasSize(15 + 5);
        }
    }
}
