package org.boomwright.ui.decision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.decision.DecisionReport;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.PlainVerdict;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.Tally;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Times;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Puts the PDF report of a decision together. */
@Service
class Reports {
    private static final String WITH_EXPERTS = "report.pdf";

    /** The first release stored a "review.pdf", which lists each expert's weights and is never handed out. */
    private static final String WITHOUT_EXPERTS = "stakeholders.pdf";

    private final ObjectProvider<KindReport> kinds;
    private final FirmnessChecks firmness;
    private final FrozenDecisions frozen;
    private final ShortList shortList;
    private final Reviews reviews;

    /** Whether the readers may see single experts' answers, and whose comments and sign-offs. */
    record Readers(boolean seeExperts, Predicate<Stakeholder> quoted) {
        static final Readers DESIGNER = new Readers(true, anyone -> true);
    }

    Reports(
            ObjectProvider<KindReport> kinds,
            FirmnessChecks firmness,
            FrozenDecisions frozen,
            ShortList shortList,
            Reviews reviews) {
        this.kinds = kinds;
        this.firmness = firmness;
        this.frozen = frozen;
        this.shortList = shortList;
        this.reviews = reviews;
    }

    /** By file name. They leave out the review, which goes on after the freezing. */
    Map<String, byte[]> toFreeze(Study study, Outcome outcome, String name) {
        String subtitle = frozenSubtitle(name.strip(), Instant.now()) + ". Any review of it is on the last pages.";
        return Map.of(
                WITH_EXPERTS, write(study, outcome, subtitle, true, ReviewChapter.NONE),
                WITHOUT_EXPERTS, write(study, outcome, subtitle, false, ReviewChapter.NONE));
    }

    /** A frozen decision has the pages that were made at the time, followed by the review as it stands now. */
    byte[] of(Study study, Outcome outcome, Readers readers) {
        Tally tally = Tally.of(reviews.stakeholders(study), Optional.of(SeenWinner.of(outcome)));
        ReviewChapter review = new ReviewChapter(reviews.note(study), tally, readers.quoted());
        String now = Times.format(Instant.now());
        String file = readers.seeExperts() ? WITH_EXPERTS : WITHOUT_EXPERTS;
        FrozenDecision label = outcome.frozen().orElse(null);
        if (label == null || !frozen.hasFile(study, label, file)) {
            String subtitle =
                    label == null ? "Decision report of " + now : frozenSubtitle(label.name(), label.frozenAt());
            return write(study, outcome, subtitle, readers.seeExperts(), review);
        }
        byte[] stored = frozen.file(study, label, file);
        Report.Builder pages = Report.titled(
                "Review of “" + label.name() + "”", label.headline() + ". The review as it stood on " + now);
        return review.isEmpty()
                ? stored
                : Pdf.append(stored, pages.section(review::addTo).build());
    }

    KindReport kindOf(Study study) {
        return kinds.stream()
                .filter(kind -> kind.kind().equals(study.kind()))
                .findFirst()
                .orElseThrow();
    }

    List<Ranking.Place> shortList(Study study, Decision decision) {
        return PlainVerdict.shortList(decision, shortList.ids(study.id()));
    }

    static List<String> sourcesAndCautions(Outcome outcome) {
        return Stream.concat(outcome.sources().stream(), outcome.cautions().stream())
                .toList();
    }

    private byte[] write(Study study, Outcome outcome, String subtitle, boolean withExperts, ReviewChapter review) {
        Decision decision = outcome.decision();
        KindReport kind = kindOf(study);
        List<Ranking.Place> listed = shortList(study, decision);
        Set<String> unchanged = frozen.unchangedVariants(study, outcome);
        List<String> drawable = listed.stream()
                .map(Ranking.Place::id)
                .filter(unchanged::contains)
                .toList();
        String winner = listed.get(0).id();
        Optional<Drawing> picture = drawable.contains(winner) ? kind.picture(study, winner) : Optional.empty();
        Optional<Firmness> known = firmness.of(decision).join();
        SummaryPage summary = new SummaryPage(outcome, known, picture, review.status());
        List<String> provenance =
                drawable.isEmpty() ? sourcesAndCautions(outcome) : provenance(outcome, kind.provenance(study));
        Report.Builder report = Report.titled(study.name(), subtitle).section(summary::addTo);
        if (!review.isEmpty()) {
            report.heading("The review").section(review::addTo);
        }
        addShortList(report, study, decision, listed);
        if (drawable.size() < listed.size()) {
            report.note("Variants that have been changed or deleted since this decision are not drawn.");
        }
        new DecisionReport(decision, known, provenance, withExperts, listed).addTo(report, machine -> {
            if (!drawable.isEmpty()) {
                kind.addSections(machine, study, drawable);
            }
        });
        return Pdf.bytes(report.build());
    }

    private void addShortList(Report.Builder report, Study study, Decision decision, List<Ranking.Place> listed) {
        PlainVerdict verdict = new PlainVerdict(decision, Language.ENGLISH);
        OutputTable.CellOf<Ranking.Place> inShort = place -> verdict.trade(place)
                + verdict.breach(place.id()).map(breach -> " " + breach).orElse("");
        report.heading("The short list")
                .table(OutputTable.over("What each gains and gives up", listed)
                        .column("Variant", Ranking.Place::id)
                        .column("Rank", Ranking.Place::rank)
                        .column("In short", inShort)
                        .build());
        List<String> unranked = shortList.ids(study.id()).stream()
                .filter(id -> listed.stream().noneMatch(place -> place.id().equals(id)))
                .toList();
        if (!unranked.isEmpty()) {
            report.note("Starred, but not ranked in this decision: " + String.join(", ", unranked) + ".");
        }
    }

    private static List<String> provenance(Outcome outcome, List<String> ofMachine) {
        List<String> provenance = new ArrayList<>(sourcesAndCautions(outcome));
        provenance.removeIf(sentence -> ofMachine.stream().anyMatch(other -> other.contains(sentence)));
        if (outcome.publishedValues()) {
            provenance.add(
                    "The sections on the machine come from Boomwright's own model, whose values differ from the published"
                            + " ones. What follows here concerns only those sections.");
        }
        provenance.addAll(ofMachine);
        return provenance;
    }

    private static String frozenSubtitle(String name, Instant frozenAt) {
        return "Decision “" + name + "”, frozen on " + Times.format(frozenAt);
    }
}
