package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Operation;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.widgets.Widgets;

/** Pin forces, sizes and friction, and the boom's axial force and bending. */
@Route(value = "studies/:study/analysis/pins", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 34, label = "Pins and boom", icon = VaadinIcon.DOT_CIRCLE, minor = true)
public class PinsView extends AnalysisPage {
    PinsView() {
        super(
                "Pins and boom",
                "The loads to size each pin for, and the forces behind friction loss (K3) and mass (K5).",
                1);
    }

    @Override
    Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results) {
        Select<Operation> operation = fields.choice("operation", "Operation", Operation.values(), Operation::plainName);
        AddressedFields.Entry progress = fields.number("progress", "How far through", "%", 0, 0, 100);
        Div headlines = new Div();
        Div joints = Widgets.div("analysis-joints");
        Div designLoads = Widgets.div("analysis-joints");
        Charts cycleCharts = new Charts();
        Charts diagrams = Charts.stacked(chart -> chart.setHeight("15rem"));
        DrawingView forces = new DrawingView();

        results.add(
                headlines,
                new Panel("Design loads", designLoads, Layouts.hint(DesignLoadFigures.CAVEAT)),
                new Panel("Joints in the standard cycle", joints, Layouts.hint(PinFigures.CAVEAT)),
                new Panel("Where friction and mass come from", cycleCharts),
                new Panel(
                        "The boom at one moment",
                        settings(operation, progress.field),
                        Layouts.columns(forces, diagrams),
                        Layouts.hint(
                                "Unless the study takes the design mass, the boom's share of K5 is the area under both diagrams, each weighted by the steel it needs, averaged over the dig.")));

        return lineup -> {
            PinFigures figures = new PinFigures(first(lineup));
            DesignLoadFigures loads = new DesignLoadFigures(first(lineup));
            loads.caution().ifPresent(this::remark);
            OutputTable sizes = loads.sizes();
            OutputTable worstCases = loads.worstCases();
            Widgets.fill(
                    designLoads, Cells.shown(sizes), new Details("Where each load occurs", Cells.shown(worstCases)));
            Operation chosen = operation.getValue();
            double share = progress.value() / 100;
            Widgets.fill(headlines, Headline.shown(figures.headlines()));
            Widgets.fill(joints, Cells.shown(figures.joints()));
            cycleCharts.show(figures.cyclePlots());
            diagrams.show(figures.boomDiagrams(chosen, share));
            forces.setDrawing(figures.forcesOnBoom(chosen, share));
            String caution = loads.caution().map(sentence -> " " + sentence).orElse("");
            String caption = "Forces on the boom, " + Numbers.plain(100 * share) + " % through the "
                    + chosen.plainName().toLowerCase(Locale.ROOT);
            offer(
                    lineup,
                    report -> report.facts(Headline.printed(figures.headlines()))
                            .table(sizes)
                            .table(worstCases)
                            .note(DesignLoadFigures.CAVEAT + caution)
                            .table(figures.joints())
                            .note(PinFigures.CAVEAT)
                            .plots(figures.cyclePlots())
                            .drawing(figures.forcesOnBoom(chosen, share), caption)
                            .plots(figures.boomDiagrams(chosen, share)),
                    () -> Stream.concat(figures.tables(chosen, share).stream(), Stream.of(sizes, worstCases))
                            .toList());
        };
    }
}
