package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import org.springframework.stereotype.Service;

/** The files that a decision can be saved as. A frozen decision's machine files are those made when it was frozen. */
@Service
public class DecisionExports {
    private static final String DEFINITIONS = "variants.csv";
    private static final String CAD = "winner.dxf";
    private static final String MACHINE = "study.json";

    private static final int MOST_DEFINITIONS = 1000;

    private final FirmnessChecks firmness;
    private final FrozenDecisions frozen;
    private final Reports reports;

    DecisionExports(FirmnessChecks firmness, FrozenDecisions frozen, Reports reports) {
        this.firmness = firmness;
        this.frozen = frozen;
        this.reports = reports;
    }

    /** Download links whose files hold no single expert's answers, and name no stakeholder. */
    public Component forStakeholders(Study study, Outcome outcome) {
        return forStakeholders(study, outcome, Language.ENGLISH, anyone -> false);
    }

    /** The same, but the report holds the sign-offs and comments of the {@code quoted} stakeholders. */
    public Component forStakeholders(Study study, Outcome outcome, Language language, Predicate<Stakeholder> quoted) {
        return new Links(study, outcome, language, new Reports.Readers(false, quoted)).row;
    }

    Component forDesigner(Study study, Outcome outcome) {
        Links links = new Links(study, outcome, Language.ENGLISH, Reports.Readers.DESIGNER);
        DecisionInputs inputs = outcome.decision().inputs();
        if (!inputs.experts().isEmpty()) {
            links.offer(
                    "Answers (JSON)",
                    "experts.json",
                    () -> ExpertsFile.write(inputs.matrix().criterionIds(), inputs.experts())
                            .getBytes(StandardCharsets.UTF_8));
        }
        outcome.frozen()
                .ifPresent(label -> links.offer("Machine (JSON)", MACHINE, () -> frozen.file(study, label, MACHINE)));
        return links.row;
    }

    /** Freezes the outcome with every file that depends on the machine as it is now, and returns its number. */
    int freeze(Study study, String name, Outcome shown) {
        Outcome outcome = shown.settled();
        Map<String, byte[]> files = new HashMap<>(reports.toFreeze(study, outcome, name));
        files.put(DEFINITIONS, definitions(study, outcome));
        files.put(MACHINE, study.document().getBytes(StandardCharsets.UTF_8));
        cad(study, outcome).ifPresent(drawing -> files.put(CAD, Dxf.bytes(drawing)));
        return frozen.freeze(study, name, outcome, files);
    }

    private byte[] workbook(Outcome outcome, Reports.Readers readers) {
        return Xlsx.bytes(new DecisionTables(outcome.decision(), readers.seeExperts())
                .all(
                        Reports.sourcesAndCautions(outcome),
                        firmness.of(outcome.decision()).join()));
    }

    /** Of the best, and of the leaders of concepts and the short list however they rank. */
    private byte[] definitions(Study study, Outcome outcome) {
        Decision decision = outcome.decision();
        Set<Ranking.Place> places = new LinkedHashSet<>(decision.ranking().top(MOST_DEFINITIONS));
        places.addAll(decision.contenders());
        places.addAll(reports.shortList(study, decision));
        return Csv.bytes(reports.kindOf(study)
                .definitions(study, places.stream().map(Ranking.Place::id).toList()));
    }

    private Optional<Drawing> cad(Study study, Outcome outcome) {
        return reports.kindOf(study)
                .cadDrawing(study, outcome.decision().ranking().first().id());
    }

    /** The downloads of one outcome, starting with those that every reader gets. */
    private final class Links {
        private final Div row = Layouts.row();
        private final Study study;
        private final Outcome outcome;

        Links(Study study, Outcome outcome, Language language, Reports.Readers readers) {
            this.study = study;
            this.outcome = outcome;
            Decision decision = outcome.decision();
            offer(language.text("review.file.report"), "report.pdf", () -> reports.of(study, outcome, readers));
            offer(language.text("review.file.tables"), "decision.xlsx", () -> workbook(outcome, readers));
            offer(
                    language.text("review.file.ranking"),
                    "ranking.csv",
                    () -> Csv.bytes(new DecisionTables(decision).ranking()));
            String variants = language.text(
                    decision.matrix().rows().size() > MOST_DEFINITIONS
                            ? "review.file.bestVariants"
                            : "review.file.variants",
                    language.number(MOST_DEFINITIONS, 0));
            offerFrozenOr(variants, DEFINITIONS, () -> definitions(study, outcome));
            boolean hasCad = outcome.frozen()
                    .map(label -> frozen.hasFile(study, label, CAD))
                    .orElseGet(() -> cad(study, outcome).isPresent());
            if (hasCad) {
                offerFrozenOr(
                        language.text("review.file.pins"),
                        CAD,
                        () -> Dxf.bytes(cad(study, outcome).orElseThrow()));
            }
        }

        void offer(String text, String file, Supplier<byte[]> content) {
            row.add(new Download(
                    text, outcome.frozen().map(FrozenDecision::name).orElse(study.name()) + " " + file, content));
        }

        private void offerFrozenOr(String text, String file, Supplier<byte[]> fresh) {
            offer(
                    text,
                    file,
                    () -> outcome.frozen()
                            .map(label -> frozen.file(study, label, file))
                            .orElseGet(fresh));
        }
    }
}
