package org.boomwright.ui.decision;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.server.ViewTest;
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
}
