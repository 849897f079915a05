package org.boomwright.ui.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.Assurance;
import org.boomwright.panel.review.Change;
import org.boomwright.panel.review.PlainVerdict;

/** The first page of a decision's report, for a reader who may turn no other. */
record SummaryPage(Outcome outcome, Optional<Firmness> firmness, Optional<Drawing> picture, String reviewStatus) {
    /** How many characters all criteria may take to say what they mean, less those of the cautions on the winner. */
    private static final int ROOM_FOR_MEANINGS = 1150;

    void addTo(Report.Builder report) {
        PlainVerdict verdict = new PlainVerdict(outcome.decision(), Language.ENGLISH);
        Assurance assurance = new Assurance(outcome, Language.ENGLISH);
        String winner = verdict.winner().id();
        report.callout(verdict.headline()
                + (outcome.decision().breaksRequirement(winner) ? ", but breaks a requirement. " : ". ")
                + verdict.trade(verdict.winner())
                + (reviewStatus.isEmpty() ? "" : "\n" + reviewStatus));
        picture.ifPresent(drawing -> report.leadPicture(drawing, drawing.title()));
        report.table(criteria(verdict))
                .subheading("How sure is this?")
                .bullets(assurance.points(firmness).stream()
                        .map(Assurance.Point::text)
                        .toList())
                .note(assurance.limits()
                        + (assurance.cautions().isEmpty()
                                ? ""
                                : " Further cautions: " + assurance.cautions().size() + ", in the chapter “Result”."))
                .newPage();
    }

    private OutputTable criteria(PlainVerdict verdict) {
        int room = Math.max(
                ROOM_FOR_MEANINGS / 2,
                ROOM_FOR_MEANINGS - String.join("", outcome.cautionsOnWinner()).length());
        List<Criterion> criteria = verdict.criteria();
        Ranking.Place winner = verdict.winner();
        List<Change> changes = verdict.changes(winner);
        List<Integer> indices = IntStream.range(0, criteria.size()).boxed().toList();
        Weights weights = verdict.decision().weights();
        OutputTable.Builder<Integer> table = OutputTable.over("What counts", indices)
                .column("Criterion", j -> criteria.get(j).name())
                .column("What it means", j -> shortMeaning(criteria.get(j), room / criteria.size()))
                .column("Weight", j -> Language.ENGLISH.percent(weights.get(j), 0));
        verdict.yardstick(winner)
                .ifPresent(other -> table.column(
                        winner.id() + " against " + other.id(),
                        j -> changes.get(j).inWords()));
        return table.build();
    }

    /** The chapter on the weights has it whole. */
    private static String shortMeaning(Criterion criterion, int longest) {
        String meaning = Language.ENGLISH.criterionMeaning(criterion);
        return meaning.codePointCount(0, meaning.length()) <= longest
                ? meaning
                : meaning.substring(0, meaning.offsetByCodePoints(0, longest)) + "…";
    }
}
