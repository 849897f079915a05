package org.boomwright.files.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boomwright.decision.DecisionSamples.CRITERIA;
import static org.boomwright.decision.DecisionSamples.MATRIX;
import static org.boomwright.decision.DecisionSamples.costs;
import static org.boomwright.decision.DecisionSamples.decide;
import static org.boomwright.decision.DecisionSamples.expert;
import static org.boomwright.decision.DecisionSamples.row;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.files.InputFile;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Xlsx;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class DecisionExportsTest {
    private static final String FORMULA = "=cmd()";
    private static final String MARKUP = "<b>x</b>&amp;";
    private static final String CYRILLIC = "Стручњак Ђ";
    private static final String ACCENTS = "Stručnjak Ćéü";

    private final Decision decision = decide(
            new DecisionMatrix(
                    CRITERIA,
                    List.of(
                            new DecisionMatrix.Row(
                                    FORMULA, MATRIX.rows().get(22).values()),
                            new DecisionMatrix.Row(MARKUP, MATRIX.rows().get(12).values()))),
            DecisionSettings.DEFAULT,
            new ExpertAnswers(CYRILLIC, expert("expert 1").answers()),
            new ExpertAnswers(ACCENTS, expert("expert 2").answers()));

    @Test
    void theReportPrintsNamesAsTheyWereTyped() throws IOException {
        assertThat(reportText(decision))
                .contains(
                        "Утоваривач",
                        FORMULA + " ranks first",
                        "beats " + MARKUP,
                        CYRILLIC,
                        ACCENTS,
                        "How firm is the winner?",
                        "Simulated.")
                .doesNotContain("NaN");
    }

    @Test
    void aReportOnOneVariantSaysThereIsNothingToCompare() throws IOException {
        assertThat(reportText(decide(costs(row(1, 2)), DecisionSettings.DEFAULT)))
                .contains("nothing to compare", "equal weights")
                .doesNotContain("How firm", "NaN");
    }

    @Test
    void theWorkbookHoldsNamesAsTextAndNoFormula() throws IOException {
        byte[] bytes = Xlsx.bytes(new DecisionTables(decision).all(List.of("Simulated."), decision.firmness()));

        List<Cell> cells = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheet.read()
                        .forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
            }
        }
        assertThat(cells).extracting(Cell::getType).doesNotContain(CellType.FORMULA);
        assertThat(cells).extracting(Cell::getText).contains(FORMULA, MARKUP, CYRILLIC, ACCENTS);
    }

    @Test
    void theRankingIsGuardedAgainstFormulasAndReadsBackAsAMatrix() {
        byte[] csv = Csv.bytes(new DecisionTables(decision).ranking());

        assertThat(new String(csv, StandardCharsets.UTF_8)).contains("\n'" + FORMULA + ",");
        assertThat(new MatrixFile(InputFile.of("ranking.csv", csv))
                        .read(CRITERIA)
                        .matrix())
                .isEqualTo(decision.matrix());
    }

    private static String reportText(Decision decision) throws IOException {
        Report report = new DecisionReport(decision, decision.firmness(), List.of("Simulated."))
                .build("Утоваривач", "", machine -> {});
        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(report))) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }
}
