package org.boomwright.ui.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.panel.outcome.Outcome;
import org.junit.jupiter.api.Test;

class SummaryPageTest {
    @Test
    void tenWordyCriteriaAndAnInfeasibleWinnerStillFitOnePage() throws IOException {
        Random random = new Random(1);
        List<Criterion> criteria = IntStream.range(0, 10)
                .mapToObj(j -> new Criterion(
                        "C" + j,
                        "Ease of service " + j,
                        "h",
                        Criterion.Goal.MIN,
                        "Hours a year in the workshop. ".repeat(15),
                        null))
                .toList();
        List<DecisionMatrix.Row> rows = IntStream.range(0, 8)
                .mapToObj(i -> new DecisionMatrix.Row(
                        "R1.00" + i, random.doubles(10, 1, 2).toArray()))
                .toList();
        Decision decision = Decision.of(new DecisionInputs(
                new DecisionMatrix(criteria, rows),
                List.of(),
                DecisionSettings.DEFAULT,
                rows.stream()
                        .collect(Collectors.toMap(DecisionMatrix.Row::id, row -> "breakout force, axle clearance"))));
        Outcome outcome = new Outcome(
                decision,
                false,
                List.of(),
                Optional.empty(),
                List.of(
                        decision.ranking().first().id() + ": " + "The pins bear too much. ".repeat(12),
                        decision.ranking().first().id() + ": " + "The bucket is too heavy. ".repeat(6),
                        Coverage.of(LoaderExample.study()).notChecked()),
                List.of());
        Drawing picture = Drawing.builder("Picture")
                .line(Style.CONSTRUCTION, List.of(Vec2.ZERO, new Vec2(1, 1)))
                .build();
        SummaryPage summary = new SummaryPage(outcome, decision.firmness(), Optional.of(picture), "Approvals: 1.");

        Report report = Report.titled("A study with a name that takes two lines of the report's title", "Today")
                .section(summary::addTo)
                .build();

        try (PDDocument pdf = Loader.loadPDF(Pdf.bytes(report))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
        }
    }
}
