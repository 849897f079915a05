package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.decision.DecisionTables;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.drawing.Dxf;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Xlsx;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** The files that a decision can be saved as. A frozen decision's machine files are those made when it was frozen. */
@Service
public class DecisionExports {
    private static final String DEFINITIONS = "variants.csv";
    private static final String CAD = "winner.dxf";
    private static final String MACHINE = "study.json";

    private static final int MOST_DEFINITIONS = 1000;

    private final ObjectProvider<KindReport> kinds;
    private final FirmnessChecks firmness;
    private final FrozenDecisions frozen;
    private final Reports reports;

    DecisionExports(
            ObjectProvider<KindReport> kinds, FirmnessChecks firmness, FrozenDecisions frozen, Reports reports) {
        this.reports = reports;
        this.kinds = kinds;
        this.firmness = firmness;
        this.frozen = frozen;
    }

    /** Download links whose files hold no single expert's answers, and name no stakeholder. */
    public Component forStakeholders(Study study, Outcome outcome) {
        return forStakeholders(study, outcome, Language.ENGLISH, anyone -> false);
    }

    /** The same, but the report holds the sign-offs and comments of the {@code quoted} stakeholders. */
    public Component forStakeholders(Study study, Outcome outcome, Language language, Predicate<Stakeholder> quoted) {
        return links(study, outcome, language, new Reports.Readers(false, quoted));
    }

    Component forDesigner(Study study, Outcome outcome) {
        Div links = links(study, outcome, Language.ENGLISH, Reports.Readers.DESIGNER);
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
        Map<String, byte[]> files = new HashMap<>(reports.toFreeze(kindOf(study), study, outcome, name));
        files.put(DEFINITIONS, definitions(study, outcome));
        files.put(MACHINE, study.document().getBytes(StandardCharsets.UTF_8));
        cad(study, outcome).ifPresent(drawing -> files.put(CAD, Dxf.bytes(drawing)));
        return frozen.freeze(study, name, outcome, files);
    }

    private Div links(Study study, Outcome outcome, Language language, Reports.Readers readers) {
        Div links = Layouts.row(
                new Download(
                        language.text("review.file.report"),
                        fileName(study, outcome, "report.pdf"),
                        () -> reports.of(kindOf(study), study, outcome, readers)),
                new Download(
                        language.text("review.file.tables"),
                        fileName(study, outcome, "decision.xlsx"),
                        () -> workbook(outcome, readers)),
                new Download(
                        language.text("review.file.ranking"),
                        fileName(study, outcome, "ranking.csv"),
                        () -> Csv.bytes(new DecisionTables(outcome.decision()).ranking())),
                new Download(
                        language.text(
                                outcome.decision().matrix().rows().size() > MOST_DEFINITIONS
                                        ? "review.file.bestVariants"
                                        : "review.file.variants",
                                language.number(MOST_DEFINITIONS, 0)),
                        fileName(study, outcome, DEFINITIONS),
                        frozenOr(study, outcome, DEFINITIONS, () -> definitions(study, outcome))));
        boolean hasCad = outcome.frozen()
                .map(label -> frozen.hasFile(study, label, CAD))
                .orElseGet(() -> cad(study, outcome).isPresent());
        if (hasCad) {
            links.add(new Download(
                    language.text("review.file.pins"),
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

    private byte[] workbook(Outcome outcome, Reports.Readers readers) {
        return Xlsx.bytes(new DecisionTables(outcome.decision(), readers.seeExperts())
                .all(
                        Reports.sourcesAndCautions(outcome),
                        firmness.of(outcome.decision()).join()));
    }

    private byte[] definitions(Study study, Outcome outcome) {
        return Csv.bytes(kindOf(study).definitions(study, defined(study, outcome)));
    }

    private Optional<Drawing> cad(Study study, Outcome outcome) {
        return kindOf(study)
                .cadDrawing(study, outcome.decision().ranking().first().id());
    }

    /** The best, and the leaders of concepts and the short list however they rank. */
    private List<String> defined(Study study, Outcome outcome) {
        Decision decision = outcome.decision();
        return Stream.of(
                        decision.ranking().top(MOST_DEFINITIONS),
                        decision.contenders(),
                        reports.shortList(study, decision))
                .flatMap(List::stream)
                .distinct()
                .map(Ranking.Place::id)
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
