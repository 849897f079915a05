package org.boomwright.files.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.junit.jupiter.api.Test;

class PdfTest {
    /** Title, subtitle, heading, paragraph, callout, header, cell, caption, axis and footer. */
    private static final int PLACES = 10;

    @Test
    void everyBlockPrintsItsText() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(SampleReport.build()))) {
            int pages = pdf.getNumberOfPages();

            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Утоваривач čćžšđ é", "Эксперт Б", "α5 ≤ 25°", "<b>=cmd()</b> stays text.")
                    .contains("Page 1 of " + pages, "Page " + pages + " of " + pages)
                    .contains("a54 = 806 mm", "Head side (right axis)", "Figure 10. Trade-offs")
                    .contains("V.001 125 90 524 269.7", "(further columns)", "alpha5_deg")
                    .doesNotContain("NaN");
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(item -> item.getTitle())
                    .containsExactly("1  Machine", "2  Variants", "3  Plots");
        }
    }

    @Test
    void emptyAndOddContentStillPrints() throws IOException {
        Axis axis = Axis.of("x", "m");
        Report report = Report.titled("漢", "")
                .table(OutputTable.of("Nothing", List.of("a"), List.of()))
                .table(OutputTable.of(
                        "Gaps", List.of("id", "x"), List.of(OutputTable.cells("long ".repeat(3000), Double.NaN))))
                .drawing(Drawing.empty(), "Blank")
                .plots(
                        Plot.xy("No series", axis, axis.logarithmic()),
                        Plot.xy("Flat", axis, axis).with(Series.curve("y", 0, 1, 5, x -> 7)),
                        Plot.xy("All gaps", axis, axis).with(Series.curve("y", 0, 1, 5, x -> Double.NaN)),
                        Plot.bars("No bars", List.of(), axis),
                        Plot.polar("No rays", "angle", axis),
                        Plot.parallel("No rows", List.of(axis), List.of()))
                .heading("Last")
                .build();

        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(report))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("漢", "Table 1. Nothing", "Figure 7. No rows", "1  Last")
                    .doesNotContain("NaN");
        }
    }

    @Test
    void eastAsianNamesPrintInEveryBlock() throws IOException {
        assertThat(text(everywhere("王伟 やまだ 김민준")).split("王伟 やまだ 김민준", -1)).hasSize(PLACES + 1);
    }

    /** Muhammad: from the left come the final dal, the medial meem and hah, and the initial meem. */
    @Test
    void arabicIsJoinedAndRunsFromTheRightInEveryBlock() throws IOException {
        assertThat(asDrawn(everywhere("محمد")).split("\ufeaa\ufee4\ufea4\ufee3", -1))
                .hasSize(PLACES + 1);
        assertThat(asDrawn(everywhere("Dana דנה 12"))).contains("הנד").doesNotContain("דנה");
    }

    @Test
    void whatCannotPrintIsMarkedAndExplained() throws IOException {
        assertThat(text(everywhere("राम शर्मा, A\uD83E\uDD16")))
                .contains("[Devanagari text]", "A[U+1F916]", "this PDF cannot print")
                .doesNotContain("\ufffd");
        assertThat(text(everywhere("Đorđe"))).doesNotContain("cannot print");
    }

    @Test
    void theLeadPictureGivesWayUntilTheFirstPageHoldsAll() throws IOException {
        Drawing square = Drawing.builder("Square")
                .line(Style.CONSTRUCTION, List.of(Vec2.ZERO, new Vec2(1, 1)))
                .build();
        Report report = Report.titled("Title", "")
                .leadPicture(square, "Square")
                .bullets(Collections.nCopies(32, "A line"))
                .newPage()
                .heading("Second")
                .build();
        byte[] joined = Pdf.append(
                Pdf.bytes(report), Report.titled("More", "").heading("Third").build());

        try (PDDocument pdf = Loader.loadPDF(joined)) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(item -> pdf.getPages().indexOf(item.findDestinationPage(pdf)))
                    .containsExactly(1, 2);
        }
    }

    private static Report everywhere(String name) {
        return Report.titled(name, name)
                .heading(name)
                .paragraph(name)
                .callout(name)
                .table(OutputTable.of("Names", List.of(name), List.of(List.of(name))))
                .plots(Plot.xy(name, Axis.of(name, ""), Axis.of("y", "")))
                .build();
    }

    private static String text(Report report) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(report))) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    /** The glyphs in the order in which they are set, from left to right. */
    private static String asDrawn(Report report) throws IOException {
        StringBuilder glyphs = new StringBuilder();
        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(report))) {
            var unused = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    glyphs.append(glyph.getUnicode());
                }
            }.getText(pdf);
        }
        return glyphs.toString();
    }

    @Test
    void axesEndOnRoundValues() {
        assertThat(Scale.rounded(Axis.of("x", ""), DoubleStream.of(-0.13, 0.31), 5)
                        .ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("−0.2", "−0.1", "0", "0.1", "0.2", "0.3", "0.4");
        assertThat(Scale.rounded(Axis.of("x", "").logarithmic(), DoubleStream.of(0, 4, 205), 5)
                        .ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("1", "10", "100", "1000");
    }
}
