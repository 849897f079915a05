package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** A ranking and its reasons, to be read only. It names no expert and links nowhere, so it suits stakeholders. */
public final class DecisionOverview extends Div {
    private static final int LEADERS = 5;

    private final VerdictCard verdict = new VerdictCard(false);
    private final MethodColumns methods = new MethodColumns(LEADERS);
    private final Chart weights = new Chart();
    private final Paragraph sources = Layouts.hint("");
    private final Paragraph shortcuts = Layouts.hint("");
    private final FirmnessWatch firmness;

    public DecisionOverview(FirmnessChecks checks) {
        firmness = new FirmnessWatch(checks, known -> {
            verdict.showFirmness(known);
            shortcuts.setText(known.flatMap(Firmness::shortcuts).orElse(""));
        });
        addClassName("stack");
        Paragraph influence = Layouts.hint(RankingTab.INFLUENCE);
        add(verdict, new Panel("The ranking by three methods", methods, weights, influence, sources, shortcuts));
    }

    public void show(Outcome outcome) {
        Decision decision = outcome.decision();
        verdict.show(outcome);
        methods.show(decision);
        weights.setPlot(DecisionPlots.influence(decision));
        weights.setHeight(ChartSizes.forBars(decision.criteria().size() * 3 / 2));
        sources.setText(String.join(" ", outcome.sources()));
        firmness.request(decision);
    }
}
