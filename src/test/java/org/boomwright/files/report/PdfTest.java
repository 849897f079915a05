package org.boomwright.files.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.table.OutputTable;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.junit.jupiter.api.Test;

class PdfTest {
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
                    .contains("\ufffd", "Table 1. Nothing", "Figure 7. No rows", "1  Last")
                    .doesNotContain("NaN");
        }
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
