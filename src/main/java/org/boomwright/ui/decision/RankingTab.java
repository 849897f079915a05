package org.boomwright.ui.decision;

import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** The weights to play with, beside the leaders by each method. */
final class RankingTab extends Evidence {
    static final String INFLUENCE =
            "Influence is a criterion's real share in separating these variants: its weight times how far"
                    + " the variants' ratings spread on it. A criterion on which they hardly differ has little, whatever its weight.";

    private static final int LEADERS = 8;

    private final WhatIfPanel whatIf;
    private final MethodColumns methods = new MethodColumns(LEADERS);
    private final Chart influence = new Chart();

    RankingTab(List<Criterion> criteria, WhatIfPanel.Actions actions) {
        whatIf = new WhatIfPanel(criteria, actions);
        influence.setHeight(ChartSizes.forBars(criteria.size() * 3 / 2));
        add(
                Layouts.sidebar(whatIf, new Panel("Three methods side by side", methods)),
                new Panel("", influence, Layouts.hint(INFLUENCE)));
    }

    @Override
    void show(Outcome outcome) {
        whatIf.show(outcome);
        methods.show(outcome.decision());
        influence.setPlot(DecisionPlots.influence(outcome.decision()));
    }
}
