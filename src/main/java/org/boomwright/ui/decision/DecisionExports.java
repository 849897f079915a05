package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.Words;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.decision.DecisionReport;
import org.boomwright.files.decision.DecisionTables;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.drawing.Dxf;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Xlsx;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Times;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** The files that a decision can be saved as. A frozen decision's machine files are those made when it was frozen. */
@Service
public class DecisionExports {
    private static final String REPORT = "report.pdf";
    private static final String ANONYMOUS_REPORT = "review.pdf";
    private static final String DEFINITIONS = "variants.csv";
    private static final String CAD = "winner.dxf";
    private static final String MACHINE = "study.json";
    private static final int DESCRIBED_IN_REPORT = 4;
    private static final int MOST_DEFINITIONS = 1000;

    private final ObjectProvider<KindReport> kinds;
    private final FirmnessChecks firmness;
    private final FrozenDecisions frozen;

    DecisionExports(ObjectProvider<KindReport> kinds, FirmnessChecks firmness, FrozenDecisions frozen) {
        this.kinds = kinds;
        this.firmness = firmness;
        this.frozen = frozen;
    }

    /** Download links whose files name no expert. */
    public Component forStakeholders(Study study, Outcome outcome) {
        return links(study, outcome, true);
    }

    Component forDesigner(Study study, Outcome outcome) {
        Div links = links(study, outcome, false);
        DecisionInputs inputs = outcome.decision().inputs();
        if (!inputs.experts().isEmpty()) {
            links.add(new Download(
                    "Answers (JSON)",
                    fileName(study, outcome, "experts.json"),
                    () -> ExpertsFile.write(inputs.matrix().criterionIds(), inputs.experts())
                            .getBytes(StandardCharsets.UTF_8)));
        }
        outcome.frozen()
                .ifPresent(label -> links.add(new Download(
                        "Machine (JSON)",
                        fileName(study, outcome, MACHINE),
                        () -> frozen.file(study, label, MACHINE))));
        return links;
    }

    /** Freezes the outcome with every file that depends on the machine as it is now, and returns its number. */
    int freeze(Study study, String name, Outcome shown) {
        Outcome outcome = shown.settled();
        String subtitle = "Decision “" + name.strip() + "”, frozen on " + Times.format(Instant.now());
        Map<String, byte[]> files = new HashMap<>();
        files.put(REPORT, report(study, outcome, subtitle));
        files.put(ANONYMOUS_REPORT, report(study, outcome.anonymous(), subtitle));
        files.put(DEFINITIONS, definitions(study, outcome));
        files.put(MACHINE, study.document().getBytes(StandardCharsets.UTF_8));
        cad(study, outcome).ifPresent(drawing -> files.put(CAD, Dxf.bytes(drawing)));
        return frozen.freeze(study, name, outcome, files);
    }

    private Div links(Study study, Outcome outcome, boolean anonymous) {
        Supplier<Outcome> told = () -> anonymous ? outcome.anonymous() : outcome;
        Div links = Layouts.row(
                new Download(
                        "Report (PDF)",
                        fileName(study, outcome, REPORT),
                        frozenOr(
                                study,
                                outcome,
                                anonymous ? ANONYMOUS_REPORT : REPORT,
                                () -> report(study, told.get(), "Decision report of " + Times.format(Instant.now())))),
                new Download("Tables (XLSX)", fileName(study, outcome, "decision.xlsx"), () -> workbook(told.get())),
                new Download(
                        "Ranking (CSV)",
                        fileName(study, outcome, "ranking.csv"),
                        () -> Csv.bytes(new DecisionTables(outcome.decision()).ranking())),
                new Download(
                        outcome.decision().matrix().rows().size() > MOST_DEFINITIONS
                                ? "Best " + Words.count(MOST_DEFINITIONS) + " variants (CSV)"
                                : "Variants (CSV)",
                        fileName(study, outcome, DEFINITIONS),
                        frozenOr(study, outcome, DEFINITIONS, () -> definitions(study, outcome))));
        boolean hasCad = outcome.frozen()
                .map(label -> frozen.hasFile(study, label, CAD))
                .orElseGet(() -> cad(study, outcome).isPresent());
        if (hasCad) {
            links.add(new Download(
                    "Winner's pins (DXF)",
                    fileName(study, outcome, CAD),
                    frozenOr(
                            study,
                            outcome,
                            CAD,
                            () -> Dxf.bytes(cad(study, outcome).orElseThrow()))));
        }
        return links;
    }

    private Supplier<byte[]> frozenOr(Study study, Outcome outcome, String file, Supplier<byte[]> fresh) {
        return () ->
                outcome.frozen().map(label -> frozen.file(study, label, file)).orElseGet(fresh);
    }

    private byte[] report(Study study, Outcome outcome, String subtitle) {
        KindReport kind = kindOf(study);
        List<String> ofMachine = kind.provenance(study);
        List<String> provenance = new ArrayList<>(sourcesAndCautions(outcome));
        provenance.removeIf(sentence -> ofMachine.stream().anyMatch(other -> other.contains(sentence)));
        if (outcome.publishedValues()) {
            provenance.add(
                    "The sections on the machine come from Boomwright's own model, whose values differ from the published"
                            + " ones. What follows here concerns only those sections.");
        }
        provenance.addAll(ofMachine);
        List<String> described = outcome.decision().contenders().stream()
                .limit(DESCRIBED_IN_REPORT)
                .map(Ranking.Place::id)
                .toList();
        return Pdf.bytes(new DecisionReport(
                        outcome.decision(), firmness.of(outcome.decision()).join(), provenance)
                .build(study.name(), subtitle, report -> kind.addSections(report, study, described)));
    }

    private byte[] workbook(Outcome outcome) {
        return Xlsx.bytes(new DecisionTables(outcome.decision())
                .all(
                        sourcesAndCautions(outcome),
                        firmness.of(outcome.decision()).join()));
    }

    private byte[] definitions(Study study, Outcome outcome) {
        return Csv.bytes(kindOf(study).definitions(study, defined(outcome)));
    }

    private Optional<Drawing> cad(Study study, Outcome outcome) {
        return kindOf(study)
                .cadDrawing(study, outcome.decision().ranking().first().id());
    }

    /** The best, and the leaders of concepts however they rank. */
    private static List<String> defined(Outcome outcome) {
        Decision decision = outcome.decision();
        return Stream.concat(decision.ranking().top(MOST_DEFINITIONS).stream(), decision.contenders().stream())
                .distinct()
                .map(Ranking.Place::id)
                .toList();
    }

    private static List<String> sourcesAndCautions(Outcome outcome) {
        return Stream.concat(outcome.sources().stream(), outcome.cautions().stream())
                .toList();
    }

    private static String fileName(Study study, Outcome outcome, String file) {
        return outcome.frozen().map(FrozenDecision::name).orElse(study.name()) + " " + file;
    }

    private KindReport kindOf(Study study) {
        return kinds.stream()
                .filter(kind -> kind.kind().equals(study.kind()))
                .findFirst()
                .orElseThrow();
    }
}
