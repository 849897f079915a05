package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.html.Div;
import java.util.stream.Stream;
import org.boomwright.files.loader.Provenance;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.drawing.StudyDrawing;
import org.boomwright.loader.sizing.Fleet;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.loader.study.MachineFigures;
import org.boomwright.ui.chart.ChartGroup;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.widgets.Widgets;

/** A proposed loader: its drawing and main figures, and where it stands among production machines. */
final class ProposalPanel extends Panel {
    private static final int DRAWING_HEIGHT = 330;

    private final Fleet fleet;
    private final DrawingView drawing = new DrawingView();
    private final Div figures = Stat.group();
    private final ChartGroup plots = new ChartGroup("columns", chart -> {});

    ProposalPanel(Fleet fleet) {
        super("Proposed loader");
        this.fleet = fleet;
        withActions(ProvenanceMarks.badge(Provenance.ESTIMATED));
        drawing.setMaxDrawingHeight(DRAWING_HEIGHT);
        plots.addClassName("fleet-plots");
        add(
                drawing,
                figures,
                Layouts.hint(
                        "Boom, pivot, bucket, counterweight and pump are solved for these figures. The rest is scaled from the 15 t example,"
                                + " and stays marked as an estimate until you change it."));
    }

    /** The plots, which are wide enough to go below both the form and this panel. */
    Panel fleetPanel() {
        return new Panel(
                "Among " + fleet.members().size() + " production loaders",
                Layouts.hint("Makers’ figures as collected by J. Pavlović (University of Niš, 2021). Each trend is a"
                        + " power law of the operating mass, with the typical scatter about it."),
                plots);
    }

    void show(Proposal proposal) {
        LoaderStudy study = proposal.study();
        drawing.setDrawing(new StudyDrawing(study).showing(Feature.KEY_POSES));
        double ratedLoad = new MachineFigures(study).ratedLoad().orElse(0);
        Widgets.fill(
                figures,
                new Stat("Payload", Numbers.significant(study.payload() / 1e3, 3), "t"),
                new Stat("Rated load", Numbers.significant(ratedLoad / 1e3, 3), "t"),
                new Stat("Boom length", Numbers.fixed(study.machine().boom().length(), 2), "m"),
                new Stat("Pump power", Numbers.plain(study.hydraulics().pump().power() / 1e3), "kW"),
                figure(proposal, Fleet.Figure.DUMP_TIME),
                figure(proposal, Fleet.Figure.LOWER_TIME));
        plots.show(Stream.of(Fleet.Figure.values())
                .map(figure -> FleetPlots.of(fleet, figure, proposal))
                .toList());
    }

    private static Stat figure(Proposal proposal, Fleet.Figure figure) {
        return new Stat(figure.plainName(), Numbers.plain(figure.toUnit(proposal.get(figure))), figure.unit());
    }
}
