package org.boomwright.files.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.concepts.Concepts;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Words;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.plot.Plot;

/**
 * The report of a decision: the answer, then the evidence, then the machine.
 *
 * @param provenance which figures are published, assumed or simulated
 * @param showsExperts whether the readers may see what single experts answered
 * @param shortList variants that are listed whatever their rank
 */
public record DecisionReport(
        Decision decision,
        Optional<Firmness> firmness,
        List<String> provenance,
        boolean showsExperts,
        List<Ranking.Place> shortList) {
    private static final int MOST_LISTED = 30;

    public DecisionReport(Decision decision, Optional<Firmness> firmness, List<String> provenance) {
        this(decision, firmness, provenance, true, List.of());
    }

    /** The study's own kind adds its drawings and plots through {@code machine}. */
    public Report build(String title, String subtitle, Consumer<Report.Builder> machine) {
        Report.Builder report = Report.titled(title, subtitle);
        addTo(report, machine);
        return report.build();
    }

    /** The same chapters, in a report that has begun with others. */
    public void addTo(Report.Builder report, Consumer<Report.Builder> machine) {
        report.section(this::result)
                .section(this::concepts)
                .section(this::ranking)
                .section(this::weights);
        firmness.ifPresent(known -> howFirm(report, known));
        report.section(machine).section(this::basis);
    }

    private void result(Report.Builder report) {
        Summary summary = new Summary(decision);
        report.heading("Result")
                .callout(summary.headline() + ". " + summary.basis())
                .paragraph(summary.reason());
        summary.againstBaseline().ifPresent(report::paragraph);
        if (decision.lead().isPresent()) {
            report.paragraph(summary.methods());
        }
        firmness.ifPresent(known -> report.paragraph(known.grade() + ": " + known.statement()));
        decision.lead().ifPresent(lead -> {
            report.plots(DecisionPlots.duel(lead), DecisionPlots.influence(decision));
            report.note("Influence is a criterion's weight times the spread of its ratings: its real share in"
                    + " separating these variants.");
        });
        List<String> warnings = tables().warnings();
        if (!warnings.isEmpty()) {
            report.subheading("Warnings").bullets(warnings);
        }
        report.subheading("Where the figures come from, and their limits").bullets(provenance);
    }

    private void concepts(Report.Builder report) {
        Concepts concepts = decision.concepts();
        if (concepts.all().size() < 2) {
            return;
        }
        report.heading("Concepts").paragraph(Concepts.EXPLANATION).table(tables().concepts(Criterion::label));
        List<String> gains = concepts.leaders().stream()
                .flatMap(leader -> concepts.againstBaseline(leader).stream())
                .toList();
        if (!gains.isEmpty()) {
            report.subheading("Against the baseline").bullets(gains);
        }
        List<String> types = concepts.bestOfEachType().stream()
                .flatMap(best -> concepts.againstOtherTypes(best).map(trade -> best.type() + ". " + trade).stream())
                .toList();
        if (!types.isEmpty()) {
            report.subheading("The best of each type").bullets(types);
        }
    }

    private void ranking(Report.Builder report) {
        List<Ranking.Place> all = decision.ranking().places();
        List<Ranking.Place> best = decision.ranking().top(MOST_LISTED);
        List<Ranking.Place> listed =
                Stream.concat(best.stream(), shortList.stream()).distinct().toList();
        String caption = listed.size() < all.size()
                ? "The best " + best.size() + " of " + Words.count(all.size()) + " variants"
                        + (listed.size() > best.size() ? ", and the rest of the short list" : "")
                : "All variants";
        OutputTable.Builder<Ranking.Place> table =
                OutputTable.over(caption, listed).column("Variant", Ranking.Place::id);
        for (Ranking ranking : decision.rankings()) {
            List<Ranking.Place> byRow = ranking.byRow();
            table.column(
                    ranking.method().title() + " (rank)",
                    place -> Words.score(byRow.get(place.row()).score()) + " ("
                            + byRow.get(place.row()).rank() + ")");
        }
        tables().addValues(table, Criterion::label, place -> place);
        report.heading("Ranking").table(table.build());
        decision.rankings()
                .forEach(ranking -> report.note(
                        ranking.method().title() + ": " + ranking.method().idea()
                                + (ranking.compromise().isEmpty()
                                        ? ""
                                        : " Its compromise set: " + Words.list(ranking.compromise()) + ".")));
        if (all.size() > 1) {
            List<Ranking.Place> contenders = decision.contenders();
            List<Ranking.Place> drawn = Stream.concat(contenders.stream(), listed.stream())
                    .distinct()
                    .toList();
            List<String> marked = contenders.stream().map(Ranking.Place::id).toList();
            report.plots(DecisionPlots.tradeOffs(decision, drawn, marked));
        }
    }

    private void weights(Report.Builder report) {
        PanelWeights panel = decision.weighting().panel();
        OutputTable.Builder<Integer> table = OutputTable.over("Weights (%)", tables().criterionIndices())
                .column("Criterion", j -> criterion(j).label())
                .column("Better", j -> criterion(j).goal() == Criterion.Goal.MAX ? "more" : "less")
                .column("Used", j -> 100 * decision.weights().get(j));
        if (!panel.experts().isEmpty()) {
            table.column("Team", j -> 100 * panel.team().get(j));
        }
        tables().byMethod()
                .forEach((method, weights) ->
                        table.column(method.method(), j -> 100 * weights.crisp().get(j)));
        report.heading("Weights")
                .paragraph(
                        "The variants are ranked under " + decision.weighting().phrase() + ".")
                .table(table.build());
        decision.criteria().forEach(criterion -> report.note(criterion.label() + ": " + criterion.description()));
        if (showsExperts && !panel.experts().isEmpty()) {
            experts(report, panel);
        } else if (panel.consensus().isPresent()) {
            report.paragraph(new Summary(decision).agreement());
        }
    }

    private void experts(Report.Builder report, PanelWeights panel) {
        OutputTable.Builder<ExpertWeights> table = OutputTable.over("Each expert's own weights (%)", panel.experts())
                .column("Expert", ExpertWeights::name);
        tables().criterionIndices()
                .forEach(j -> table.column(
                        criterion(j).label(), expert -> 100 * expert.weights().get(j)));
        table.column("Own winner", expert -> decision.winnerUnder(expert.weights()));
        List<Plot> plots = new ArrayList<>(List.of(DecisionPlots.team(decision.criteria(), panel)));
        panel.byMethod()
                .forEach((method, weights) -> plots.add(DecisionPlots.triangles(
                        method.method() + ": the team's fuzzy weights", decision.criteria(), weights)));
        report.subheading("The experts")
                .paragraph(new Summary(decision).consensus())
                .table(table.build())
                .plots(plots);
    }

    private void howFirm(Report.Builder report, Firmness known) {
        report.heading("How firm is the winner?")
                .table(OutputTable.over(
                                "One weight moved, the others keeping their proportions", tables().criterionIndices())
                        .column("Criterion", j -> criterion(j).label())
                        .column("Weight (%)", j -> 100 * decision.weights().get(j))
                        .column(known.winner(), known::interval)
                        .build())
                .plots(DecisionPlots.acceptability(known.near()), DecisionPlots.acceptability(known.any()))
                .note("Each plot rests on " + Words.count(known.any().draws()) + " random sets of weights.");
        known.shortcuts().ifPresent(report::note);
    }

    private void basis(Report.Builder report) {
        report.heading("Settings")
                .bullets(new Summary(decision).settings())
                .note(
                        "Ratings are relative to the best and the worst of these variants, so adding or removing one can change the"
                                + " order of the others. Nothing in this report is a certified value.");
    }

    private DecisionTables tables() {
        return new DecisionTables(decision, showsExperts);
    }

    private Criterion criterion(int index) {
        return decision.criteria().get(index);
    }
}
