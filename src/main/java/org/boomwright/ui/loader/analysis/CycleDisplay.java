package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.plot.Plot;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.cycle.CyclePlayback;
import org.boomwright.ui.viewer.LoaderViewer;
import org.boomwright.ui.widgets.Widgets;

/** A work cycle's headlines, and its plots beside the 3D view. */
final class CycleDisplay extends Div {
    private final Notice standIn = new Notice();
    private final Div headlines = new Div();
    private final Paragraph ofOnePile =
            Layouts.hint("These figures, the plots and the 3D view are of the first of three piles.");
    private final Div details = Layouts.stack();
    private final LoaderViewer viewer = new LoaderViewer();
    private final Charts charts = Charts.stacked(chart -> {
        chart.setHeight("18rem");
        viewer.drive(chart);
    });

    /** What is on show, for the page's warnings and downloads. */
    record Shown(CycleFigures cycle, List<Headline> figures, List<String> remarks, String basis, List<Plot> plots) {}

    CycleDisplay(Component comparison) {
        addClassName("stack");
        viewer.setNames(CycleFigures::shortName);
        add(
                standIn,
                headlines,
                ofOnePile,
                Layouts.besideDrawing(
                        Layouts.stack(comparison, new Panel("", charts)),
                        new Panel("", viewer, new Details("More figures, and what is assumed", details))));
    }

    LoaderViewer viewer() {
        return viewer;
    }

    /** Against the equation or an imported history, with a notice if that only stands in for grains. */
    Shown byFormula(String name, CycleSummary summary, String basis, String notice) {
        standIn.show(Tone.INFO, notice);
        ofOnePile.setVisible(false);
        CyclePlayback.beforeHeap(viewer, name, summary.cycle());
        CycleFigures figures = new CycleFigures(summary.cycle());
        return show(summary, summary.headlines(), figures, figures.plots(), basis);
    }

    Shown inGrains(StoredDig dig, WorkCycle equation, String basis) {
        standIn.clear();
        ofOnePile.setVisible(true);
        CycleSummary summary = new CycleSummary(dig.cycle(), false);
        CyclePlayback.inGrains(viewer, dig, summary.cycle());
        List<Headline> first = new ArrayList<>(summary.headlines());
        DugPile pile = dig.piles().get(0);
        if (pile.filledMass() > 0) {
            first.add(first.size() - 2, new Headline("Energy per tonne", pile.work() / pile.filledMass(), 1, "kJ/t"));
        }
        CycleFigures figures = new CycleFigures(summary.cycle());
        return show(summary, first, figures, figures.plotsBeside(equation), basis);
    }

    private Shown show(
            CycleSummary summary, List<Headline> first, CycleFigures figures, List<Plot> plots, String basis) {
        String words = basis + " " + summary.caveat();
        Widgets.fill(headlines, Headline.shown(first));
        Widgets.fill(details, Headline.shown(summary.details()), Layouts.hint(words));
        charts.show(plots);
        List<Headline> all =
                Stream.concat(first.stream(), summary.details().stream()).toList();
        return new Shown(figures, all, summary.remarks(), words, plots);
    }
}
