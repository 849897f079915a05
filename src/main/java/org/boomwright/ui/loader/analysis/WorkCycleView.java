package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.files.loader.ForceHistoryTable;
import org.boomwright.grains.Dig;
import org.boomwright.input.InputException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.Resistance;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.Recordings;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.widgets.Widgets;

/** The V-shaped loading cycle in 3D, in step with a cursor on its plots. */
@Route(value = "studies/:study/analysis/cycle", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 33, label = "Work cycle", icon = VaadinIcon.REFRESH, minor = true)
public class WorkCycleView extends AnalysisPage {
    private static final int LARGEST_UPLOAD_MEGABYTES = 16;

    private enum Source {
        EQUATION("Earthmoving equation"),
        GRAINS("Simulated grains"),
        IMPORTED("Imported history");

        private final String plainName;

        Source(String plainName) {
            this.plainName = plainName;
        }
    }

    private final Recordings recordings;
    private final DigPanel.Services digServices;

    WorkCycleView(Recordings recordings, DigPanel.Services digServices) {
        super(
                "Work cycle",
                "A simulated loading cycle: dig, reverse, drive up to the truck while lifting, and dump.",
                1);
        this.recordings = recordings;
        this.digServices = digServices;
    }

    @Override
    Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results) {
        Select<Digging> digging = fields.choice("digging", "Digging", Digging.values(), Digging::plainName);
        Select<Pace> pace = fields.choice("pace", "Pace", paces(model), Pace::plainName);
        pace.setWidth("12.5rem");
        AddressedFields.Entry slowdown = fields.number("slowdown", "Slow down by", "times", 1, 0.5, 20);
        Select<Source> source = fields.choice("resistance", "Resistance", Source.values(), option -> option.plainName);
        source.setWidth("14rem");
        PileFields pile = new PileFields(fields, model.machine());
        Details pileSettings = new Details("Slope and strength of the pile", pile);
        pileSettings.addClassName("analysis-more");
        DigPanel grains = new DigPanel(digServices, study(), fields, this::refresh);
        Div upload = historyUpload();
        settings.add(digging, source, pace, slowdown.field, pileSettings, grains, upload);
        CycleDisplay display = new CycleDisplay(grains.comparison());
        results.add(display);

        onChange(
                () -> {
                    if (grains.isVisible() && grains.isBehind()) {
                        refresh();
                    } else if (grains.isVisible()) {
                        grains.follow(display.viewer());
                    }
                },
                StudyTopic.RUNS,
                StudyTopic.RUN_PROGRESS);

        return lineup -> {
            Source chosen = source.getValue();
            boolean prescribed =
                    chosen == Source.IMPORTED || (chosen == Source.EQUATION && pace.getValue() == Pace.PUBLISHED);
            pace.setVisible(chosen != Source.IMPORTED);
            slowdown.field.setVisible(prescribed);
            pileSettings.setVisible(chosen == Source.EQUATION);
            upload.setVisible(chosen == Source.IMPORTED);
            grains.setVisible(chosen == Source.GRAINS);
            grains.comparison().setVisible(false);
            if (chosen == Source.GRAINS) {
                showGrains(lineup, digging.getValue(), pace.getValue(), grains, display);
                return;
            }
            Digging technique = digging.getValue();
            Resistance met = chosen == Source.IMPORTED ? history() : pile.pile();
            WorkCycle cycle = prescribed
                    ? new WorkCycle(first(lineup), technique, met, slowdown.value())
                    : WorkCycle.of(first(lineup), technique, Pace.MACHINE, pile.pile());
            String resistance = chosen == Source.IMPORTED
                    ? "the imported force history."
                    : pile.describe() + " These values are assumptions.";
            CycleSummary summary = new CycleSummary(cycle, prescribed);
            present(lineup, display.byFormula(name(lineup), summary, basis(technique, resistance), ""), Map.of());
        };
    }

    /** The study's own first, as the default. */
    private static Pace[] paces(LoaderStudy model) {
        return Stream.concat(Stream.of(Pace.of(model)), Stream.of(Pace.values()))
                .distinct()
                .toArray(Pace[]::new);
    }

    private void showGrains(Lineup lineup, Digging digging, Pace pace, DigPanel grains, CycleDisplay display) {
        Optional<StoredDig> stored =
                grains.show(new Variant(name(lineup), first(lineup).design()), digging, pace, this::remark);
        CycleDisplay.Shown shown;
        if (stored.isPresent()) {
            StoredDig dig = stored.get();
            DigPlan plan = dig.plan();
            WorkCycle equation = equation(
                    plan.loader(dig.study()), digging, plan.pace(), plan.heap().slope());
            String resistance = "a slab of grains without the side plates, in the first of three piles. "
                    + HeapFields.describe(plan.heap()) + " " + Dig.UNCERTAINTY;
            shown = display.inGrains(dig, equation, basis(digging, resistance));
        } else {
            shown = display.byFormula(
                    name(lineup),
                    new CycleSummary(equation(first(lineup), digging, pace, grains.slope()), pace == Pace.PUBLISHED),
                    basis(digging, "the earthmoving equation with the assumed strengths of a gravel."),
                    grains.isDigging()
                            ? "The 3D view follows the grains once the pile is poured. Figures and plots are the equation’s until the dig has finished."
                            : "This is the equation’s instant answer. A dig through grains takes about a minute, and goes on if you leave the page.");
        }
        present(lineup, shown, grains.compared());
        grains.follow(display.viewer());
    }

    private static WorkCycle equation(Loader loader, Digging digging, Pace pace, double slope) {
        Pile usual = Pile.gravel(loader.study().machine());
        Pile pile = new Pile(
                slope, usual.internalFriction(), usual.wallFriction(), usual.cohesion(), usual.edgeThickness());
        return WorkCycle.of(loader, digging, pace, pile);
    }

    private void present(Lineup lineup, CycleDisplay.Shown shown, Map<String, StoredDig> compared) {
        shown.remarks().forEach(this::remark);
        offer(
                lineup,
                report -> {
                    report.facts(Headline.printed(shown.figures()))
                            .note(shown.basis())
                            .bullets(shown.remarks());
                    if (!compared.isEmpty()) {
                        report.table(DigTable.compared(compared));
                    }
                    report.plots(shown.plots());
                },
                () -> compared.isEmpty()
                        ? List.of(shown.cycle().table())
                        : List.of(shown.cycle().table(), DigTable.table(List.copyOf(compared.values()))));
    }

    private static String basis(Digging digging, String resistance) {
        return "Digging: " + digging.plainName().toLowerCase(Locale.ROOT) + ". Resistance: " + resistance;
    }

    private static String name(Lineup lineup) {
        return lineup.entrants().get(0).name();
    }

    private Resistance history() {
        return recordings
                .forceHistory(study())
                .orElseThrow(() ->
                        new InputException("Resistance", "this study has no force history yet; upload one above"));
    }

    private Div historyUpload() {
        return Widgets.div(
                "stack analysis-more",
                FileUpload.withPreview(
                        "Upload a force history",
                        LARGEST_UPLOAD_MEGABYTES,
                        ForceHistoryTable::read,
                        (name, history) -> {
                            recordings.replaceForceHistory(study(), history);
                            refresh();
                        }),
                Layouts.hint(
                        "A table with the columns t_s, Wx_kN, Wy_kN and, if you have it, Mz_kNm: the load on the cutting edge, forward,"
                                + " upward and anticlockwise, without the payload's weight. Time 0 is the start of the cycle, which keeps the published timing."
                                + " An upload replaces the one before."));
    }
}
