package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.CycleResult.Peak;
import org.boomwright.excavator.figures.CyclePlots;
import org.boomwright.files.excavator.CycleTable;
import org.boomwright.files.excavator.cautions.SimilarMachines;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.plot.XyPlot;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.viewer.ExcavatorViewer;
import org.boomwright.ui.viewer.Pile;
import org.boomwright.ui.viewer.Stage;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** What a cycle gives: its peaks, the demand on the drive, the moving machine and the plots that follow it. */
final class CycleResults extends Div {
    private final ExcavatorPage page;
    private final String origin;
    private final Panel summary = new Panel("");
    private final ExcavatorViewer viewer = Animation.viewer();
    private final Div charts = Layouts.stack();
    private final Div topicBar = Layouts.row();
    private final Panel settings = new Panel("Settings");
    private final Panel plotsPanel = new Panel("Plots", topicBar, charts);
    private final Panel machinePanel = new Panel(
            "The cycle",
            viewer,
            Layouts.hint("The plots' cursor follows the machine. Click a plot to go to that moment."));

    /** The origin completes "From the …", such as "simulated cycle". */
    CycleResults(ExcavatorPage page, String origin) {
        this.page = page;
        this.origin = origin;
        addClassName("stack");
        viewer.setHeight("28rem");
        settings.addClassName("settings");
        add(summary, Layouts.besideDrawing(Layouts.stack(settings, plotsPanel), machinePanel));
    }

    /** For the page to fill; it stays in view when the cycle has a fault. */
    Panel settings() {
        return settings;
    }

    void show(CyclePlots plots, List<Stage> stages, @Nullable Pile pile, String remark) {
        summary.removeAll();
        summarise(plots.result(), plots.bearing(), remark);
        viewer.play(Animation.frames(plots.result()), stages, pile);
        Select<CyclePlots.Topic> topics =
                page.keptChoice("plots", "Show", plots.topics(), CyclePlots.Topic::label, next -> draw(plots.of(next)));
        topics.setWidth("min(22rem, 100%)");
        Widgets.fill(topicBar, topics, new TableDownloads("cycle", () -> CycleTable.of(plots.result())));
        draw(plots.of(topics.getValue()));
        plotsPanel.setVisible(true);
        machinePanel.setVisible(true);
    }

    /** Runs what computes and shows a cycle; if that finds a fault, shows the fault instead. */
    void attempt(Runnable showing) {
        try {
            showing.run();
        } catch (InputException e) {
            Widgets.fill(summary, new Notice(Tone.ERROR, Problems.describe(e)));
            plotsPanel.setVisible(false);
            machinePanel.setVisible(false);
        }
    }

    /** Adds a warning to what is shown. */
    void warn(String warning) {
        summary.add(new Notice(Tone.WARNING, warning));
    }

    private void summarise(CycleResult result, Bearing bearing, String remark) {
        result.demand()
                .ifPresentOrElse(
                        demand -> showDemand(demand, result.peak(Peak.HOLDING_TORQUE), bearing),
                        () -> summary.add(Controls.statement(
                                "The platform never slews in this cycle, so it sets no demand on the drive.")));
        Div stats = Stat.group();
        if (result.peak(Peak.IN_PLANE_FORCE) > 0) {
            stats.add(
                    Controls.kiloStat("Holding torque", result.peak(Peak.HOLDING_TORQUE), "kN·m"),
                    Controls.kiloStat("Digging force", result.peak(Peak.IN_PLANE_FORCE), "kN"),
                    Controls.kiloStat("Side force", result.peak(Peak.SIDE_FORCE), "kN"));
        }
        stats.add(
                Controls.kiloStat("Equivalent force", result.peak(Peak.EQUIVALENT_FORCE), "kN"),
                Controls.kiloStat("Equivalent moment", result.peak(Peak.EQUIVALENT_MOMENT), "kN·m"),
                new Stat(
                        "Utilisation of " + bearing.id() + (bearing.curve().assumed() ? " (assumed curve)" : ""),
                        Numbers.fixed(result.peak(Peak.UTILISATION), 3),
                        ""));
        summary.add(stats, Layouts.hint(remark), Controls.warnings(result.warnings()));
    }

    private void showDemand(CycleResult.Demand demand, double holding, Bearing bearing) {
        String statement = "The drive must deliver " + Numbers.significant(demand.torque() / 1e3, 3) + " kN·m and "
                + Numbers.significant(demand.speed() / RPM, 3) + " rpm."
                + (holding > demand.torque()
                        ? " At standstill the brake must hold more: " + Numbers.significant(holding / 1e3, 3) + " kN·m."
                        : "");
        SimilarMachines usual = new SimilarMachines(page.model().machine().mass());
        summary.add(
                Widgets.div(
                        "panel-header",
                        Controls.statement(statement),
                        ViewOnly.locked(Buttons.primary("Use for the drive", () -> handOver(demand, bearing)))),
                Layouts.hint("The torque peaks at " + Numbers.fixed(demand.time(), 2) + " s, and "
                        + Numbers.fixed(100 * demand.friction() / demand.torque(), 1) + " % of it is bearing friction. "
                        + usual.statement()));
        if (usual.areMuchWeaker(demand.torque())) {
            warn("This cycle slews much harder than production machines can: check its timing.");
        } else if (usual.areMuchStronger(demand.torque())) {
            warn(
                    "This cycle slews much more gently than production machines, so a drive sized for it may be too weak.");
        }
    }

    private void handOver(CycleResult.Demand demand, Bearing bearing) {
        page.change(document -> {
            TaskForm.takeDemand(document, demand, "From the " + origin + ".");
            TaskForm.takeRing(document, bearing);
        });
        UI.getCurrent().navigate(StudyLinks.path(page.study(), "drives"));
    }

    private void draw(List<XyPlot> plots) {
        charts.removeAll();
        for (XyPlot plot : plots) {
            Chart chart = new Chart(plot);
            chart.setHeight("17rem");
            if (CyclePlots.isAgainstTime(plot)) {
                viewer.drive(chart);
            }
            charts.add(chart);
        }
    }
}
