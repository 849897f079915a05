package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.plots.HodographPlot;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Spectra;
import org.boomwright.loader.plots.Stance;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** The force heatmaps of some variants, with their settings and the hodograph at the pose last clicked. */
@StyleSheet("context://styles/viewer.css")
final class ForcePlots extends Div {
    private final Lineup lineup;
    private final AngleSlider direction = new AngleSlider("Direction of the force", 5);
    private final Select<Spectra.Colouring> colouring;
    private final Select<Spectra.Layout> layout;
    private final Div charts = Widgets.div("force-charts");
    private final List<Chart> heatmaps = new ArrayList<>();
    private final Chart hodograph = new Chart();
    private List<Spectra.Sheet> sheets = List.of();
    private Stance stance;
    private Consumer<Stance> clicked = this::setStance;
    private Consumer<ForceChoice> changed = choice -> {};

    ForcePlots(Lineup lineup, ForceChoice choice, Stance stance) {
        this.lineup = lineup;
        this.stance = stance;
        addClassName("stack");
        List<Spectra.Colouring> offered = Stream.of(Spectra.Colouring.values())
                .filter(each -> each != Spectra.Colouring.DIFFERENCE
                        || lineup.entrants().size() > 1)
                .toList();
        colouring = Widgets.select(
                "Colour shows",
                offered,
                Spectra.Colouring::plainName,
                offered.contains(choice.colouring()) ? choice.colouring() : Spectra.Colouring.FORCE);
        layout = Widgets.select(
                "Axes show", List.of(Spectra.Layout.values()), Spectra.Layout::plainName, choice.layout());
        direction.set(new Interval(0, 2 * Math.PI), choice.direction());
        direction.onRelease(this::settingChanged);
        colouring.addValueChangeListener(change -> settingChanged());
        layout.addValueChangeListener(change -> settingChanged());

        charts.add(hodograph);
        add(
                Layouts.hint("The largest force on the cutting edge that a machine with a full bucket withstands. The"
                        + " direction counts anticlockwise from the line between hinge and edge: 180° resists pushing"
                        + " into the pile, 270° resists rolling the bucket back. Click a pose to see its hodograph, the"
                        + " forces in all directions."),
                Widgets.div("force-settings", direction, colouring, layout),
                charts,
                Layouts.hint(
                        "Two poses can put the edge in the same place. The map of positions then shows the one with"
                                + " the higher boom; the map of angles shows every pose."));
        compute();
    }

    ForceChoice choice() {
        return new ForceChoice(direction.angle(), colouring.getValue(), layout.getValue());
    }

    /** Hands clicks to a listener, which is then the one to call {@link #setStance}. */
    void onClick(Consumer<Stance> listener) {
        clicked = listener;
    }

    void onChange(Consumer<ForceChoice> listener) {
        changed = listener;
    }

    void setStance(Stance chosen) {
        stance = chosen;
        for (int i = 0; i < sheets.size(); i++) {
            heatmaps.get(i).setPlot(sheets.get(i).marking(stance));
        }
        hodograph.setPlot(HodographPlot.of(lineup, stance, direction.angle()));
    }

    private void settingChanged() {
        compute();
        changed.accept(choice());
    }

    private void compute() {
        ForceChoice choice = choice();
        sheets = Spectra.of(lineup, choice.direction(), choice.colouring(), choice.layout());
        while (heatmaps.size() > sheets.size()) {
            charts.remove(heatmaps.remove(heatmaps.size() - 1));
        }
        while (heatmaps.size() < sheets.size()) {
            int position = heatmaps.size();
            Chart chart = new Chart();
            chart.addPointListener(click -> {
                if (click.series() == Chart.PointEvent.HEATMAP) {
                    clicked.accept(sheets.get(position).stanceAt(click.index()));
                }
            });
            heatmaps.add(chart);
            charts.addComponentAtIndex(position, chart);
        }
        setStance(stance);
    }
}
