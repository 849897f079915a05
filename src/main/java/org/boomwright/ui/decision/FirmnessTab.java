package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.decision.ranking.WeightIntervals;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.Numbers;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** How far the weights can move before the winner changes: one at a time, and all at once. */
final class FirmnessTab extends Evidence {
    private final Notice state = new Notice();
    private final Paragraph intervalsHint = Layouts.hint("");
    private final Div intervals = Widgets.div("intervals");
    private final Chart near = new Chart();
    private final Chart any = new Chart();
    private final Paragraph trialsHint = Layouts.hint("");
    private final Div results = Layouts.stack(
            new Panel("One weight at a time", intervalsHint, intervals),
            new Panel("All weights at once", trialsHint, Layouts.columns(near, any)));
    private boolean single;

    FirmnessTab() {
        add(state, results);
    }

    @Override
    void show(Outcome outcome) {
        single = outcome.decision().lead().isEmpty();
    }

    @Override
    void showFirmness(Optional<Firmness> known) {
        results.setVisible(known.isPresent());
        String absent = single
                ? "With one variant there is nothing to compare."
                : "Ranking every variant under thousands of other weights…";
        state.show(Tone.INFO, known.map(found -> found.shortcuts().orElse("")).orElse(absent));
        known.ifPresent(this::draw);
    }

    private void draw(Firmness firmness) {
        intervalsHint.setText("The bar spans the weights, from 0 to 100 %, at which " + firmness.winner()
                + " stays first while the other weights keep their proportions. The mark is the present weight.");
        intervals.removeAll();
        for (int j = 0; j < firmness.criteria().size(); j++) {
            Div track = track(
                    firmness.intervals().intervals().get(j), firmness.weights().get(j));
            intervals.add(new Div(new Span(firmness.criteria().get(j).label()), track, new Span(firmness.interval(j))));
        }
        trialsHint.setText("How often the main contenders take the first three ranks in "
                + Words.count(firmness.any().draws())
                + " trials with random weights. The exported tables go down to rank "
                + firmness.any().ranks() + ".");
        near.setPlot(DecisionPlots.acceptability(firmness.near()));
        any.setPlot(DecisionPlots.acceptability(firmness.any()));
    }

    private static Div track(WeightIntervals.Interval interval, double weight) {
        Div track = Widgets.div("interval-track", new Span(Words.percent(weight)));
        track.getStyle()
                .set("--low", Numbers.fixed(100 * interval.low().weight(), 2) + "%")
                .set("--high", Numbers.fixed(100 * interval.high().weight(), 2) + "%")
                .set("--now", Numbers.fixed(100 * weight, 2) + "%");
        return track;
    }
}
