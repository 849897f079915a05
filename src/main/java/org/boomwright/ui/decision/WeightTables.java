package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Camp;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Words;
import org.boomwright.decision.weights.AhpConsistency;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.FuzzyWeights;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.SimpleTable;

/** Tables of weights, each cell tinted by its weight so that differences show at a glance. */
final class WeightTables {
    /** A cell is fully tinted at this multiple of the equal weight. */
    private static final double FULL_TINT = 2;

    private WeightTables() {}

    static SimpleTable byExpert(Decision decision) {
        PanelWeights panel = decision.weighting().panel();
        SimpleTable table = withWinners("Weights by expert", "Expert", decision);
        for (ExpertWeights expert : panel.experts()) {
            String say = panel.isWeighted() ? " ×\u00a0" + Numbers.plain(expert.say()) : "";
            addRow(table, decision, expert.name() + say, expert.weights());
        }
        addRow(table, decision, "Team", panel.team());
        return table;
    }

    static SimpleTable byCamp(Decision decision) {
        PanelWeights panel = decision.weighting().panel();
        SimpleTable table = withWinners("Weights by camp", "Camp", decision);
        for (Camp camp : panel.camps()) {
            String name = Words.list(camp.experts()) + " (" + Words.percent(camp.share()) + " of the say)";
            addRow(table, decision, name, camp.weights());
        }
        addRow(table, decision, "Team", panel.team());
        return table;
    }

    static SimpleTable byMethod(List<Criterion> criteria, Map<Questionnaire, FuzzyWeights> byMethod, Weights combined) {
        SimpleTable table = table("Weights by method", headers("Method", criteria));
        byMethod.forEach(
                (method, weights) -> table.addRow(cells(method.method() + ": " + method.task(), weights.crisp())));
        table.addRow(cells("Combined", combined));
        return table;
    }

    /** The figures by which each method checks an expert's answers. */
    static Paragraph checks(ExpertWeights expert) {
        List<String> figures = new ArrayList<>();
        expert.consistency()
                .ifPresent(check -> figures.add("F-AHP consistency ratio " + Numbers.fixed(check.ratio(), 3)
                        + " (up to " + Numbers.fixed(AhpConsistency.LIMIT, 2) + " is fine)."));
        expert.fucom()
                .ifPresent(result -> figures.add("F-FUCOM deviation χ " + Numbers.fixed(result.deviation(), 3)
                        + " (a property of the scale, not a verdict on the expert)."));
        expert.piprecia()
                .ifPresent(result -> figures.add("F-PIPRECIA, agreement of the two passes: "
                        + result.agreement()
                                .map(both -> "Pearson " + Numbers.fixed(both.pearson(), 2) + ", Spearman "
                                        + Numbers.fixed(both.spearman(), 2))
                                .orElse("not applicable, as one gives equal weights")
                        + "."));
        return Layouts.hint(String.join(" ", figures));
    }

    private static SimpleTable withWinners(String name, String first, Decision decision) {
        List<String> headers = headers(first, decision.criteria());
        headers.add("Own winner");
        return table(name, headers);
    }

    private static void addRow(SimpleTable table, Decision decision, String name, Weights weights) {
        List<Object> cells = cells(name, weights);
        cells.add(decision.named(decision.winnerUnder(weights)));
        table.addRow(cells);
    }

    private static SimpleTable table(String name, List<String> headers) {
        SimpleTable table = new SimpleTable(name, headers);
        table.addClassName("weight-table");
        return table;
    }

    private static List<String> headers(String first, List<Criterion> criteria) {
        List<String> headers = new ArrayList<>(List.of(first));
        criteria.forEach(criterion -> headers.add(criterion.label()));
        return headers;
    }

    private static List<Object> cells(String name, Weights weights) {
        List<Object> cells = new ArrayList<>(List.of(name));
        for (double weight : weights.toArray()) {
            Span cell = new Span(Words.percent(weight));
            cell.getStyle().set("--tint", Numbers.fixed(Math.min(1, weight * weights.size() / FULL_TINT), 2));
            cells.add(cell);
        }
        return cells;
    }
}
