package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.DriveVariant;
import org.boomwright.excavator.drive.Elasticity;
import org.boomwright.excavator.drive.Hardware;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.StopResponse;
import org.boomwright.excavator.figures.DrivePlots;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Plot;
import org.boomwright.study.excavator.Drives;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.StudyKindUi.Showcase;
import org.boomwright.ui.viewer.ExcavatorViewer;
import org.boomwright.ui.widgets.Widgets;

/** A few drives side by side. It is read-only and links nowhere, so that stakeholders can be shown it too. */
final class DriveComparison {
    static final int MOST = 4;

    private final Function<List<String>, Optional<Drives>> source;

    /** The source gives the synthesis that holds some sets, by their ids. */
    DriveComparison(Function<List<String>, Optional<Drives>> source) {
        this.source = source;
    }

    /** The machine stopping on each drive, in step, above the drives' figures. */
    Showcase motion(boolean figuresOpen) {
        ExcavatorViewer viewer = Animation.viewer();
        viewer.setHeight("24rem");
        Div parts = new Div();
        parts.setVisible(!figuresOpen);
        Details figures = new Details("All figures");
        figures.setOpened(figuresOpen);
        Paragraph hint = Layouts.hint(
                "Simulated: the machine slews and is stopped suddenly. It runs on while the relief valve brakes it.");
        return showcase(Layouts.stack(viewer, hint, parts, figures), (drives, sets) -> {
            Animation.playStops(viewer, drives, sets);
            parts.removeAll();
            sets.forEach(set ->
                    parts.add(Layouts.hint(set.id() + ": " + set.hardware().label())));
            Widgets.fill(figures, table(drives, sets));
        });
    }

    /** The same without a word beside the viewer. */
    Showcase motionAlone(ExcavatorViewer viewer) {
        viewer.setHeight("24rem");
        return showcase(viewer, (drives, sets) -> Animation.playStops(viewer, drives, sets));
    }

    Showcase charts(boolean withFigures) {
        Div content = Layouts.stack();
        return showcase(content, (drives, sets) -> {
            Widgets.fill(
                    content,
                    Layouts.columns(plots(drives, sets).stream().map(Chart::new).toArray(Component[]::new)));
            if (withFigures) {
                content.addComponentAsFirst(table(drives, sets));
            }
        });
    }

    static List<Plot> plots(Drives drives, List<HardwareSet> sets) {
        Map<String, StopResponse> stops = drives.stops(sets);
        List<Plot> plots = new ArrayList<>(List.of(DrivePlots.stops(stops), DrivePlots.swings(stops)));
        plots.addAll(DrivePlots.efficiencies(
                sets, drives.result().task(), drives.inputs().catalogue().losses()));
        return plots;
    }

    /** One row for each figure, and a column for each of at least one set. */
    static OutputTable figures(Drives drives, List<HardwareSet> sets) {
        List<Map<String, String>> columns =
                sets.stream().map(set -> figures(drives, set)).toList();
        OutputTable.Builder<String> table = OutputTable.over(
                        "The drives side by side", List.copyOf(columns.get(0).keySet()))
                .column("Drive", name -> name);
        for (int i = 0; i < sets.size(); i++) {
            table.column(sets.get(i).id(), columns.get(i)::get);
        }
        return table.build();
    }

    private static Map<String, String> figures(Drives drives, HardwareSet set) {
        DriveTask task = drives.result().task();
        Hardware hardware = set.hardware();
        DriveVariant point = drives.workingPoint(set);
        Elasticity elasticity = drives.inputs().elasticity();
        StopResponse stop = elasticity.stop(point, task, drives.inputs().stopPose());
        double[] criteria = drives.criteria(set);
        String overspeed = point.overspeed().isPresent() ? ", above a rated speed" : "";

        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Pump", hardware.pump().id());
        rows.put("Motor", task.drives() + " × " + hardware.motor().id());
        rows.put("Gearbox", hardware.gearbox().id());
        rows.put("Gear ratio", Numbers.plain(hardware.ratio()));
        for (int i = 0; i < criteria.length; i++) {
            Criterion criterion = DriveCriteria.ALL.get(i);
            rows.put(criterion.name() + " (" + criterion.unit() + ")", Controls.estimate(criteria[i]));
        }
        rows.put("Slewing torque (kN·m)", Controls.estimate(point.slewTorque() / 1e3));
        rows.put(
                "Gearbox load (1 = rated)",
                Numbers.fixed(point.gearboxLoad(task), 3) + (point.overloadsGearbox(task) ? ", overloaded" : ""));
        rows.put("Gearbox load, braking", peak(drives.result().brakingGearboxLoad(point)));
        rows.put("Gearbox load, holding the side force", peak(drives.holdingGearboxLoad(set)));
        rows.put("Slewing speed (rpm)", Numbers.fixed(point.slewSpeed() / RPM, 2) + overspeed);
        rows.put("Engine power (kW)", Controls.estimate(point.enginePower() / 1e3));
        rows.put(
                "Stiffness at the motor (N·m/rad)",
                Numbers.significant(elasticity.motorStiffness(hardware.motor()), 4));
        rows.put("Stopping angle (°)", Numbers.fixed(Math.toDegrees(stop.firstPeak()), 1));
        rows.put("Stopping time (s)", Numbers.fixed(stop.stoppingTime(), 2));
        rows.put("Swing that is left (°)", Numbers.significant(Math.toDegrees(stop.ringing()), 2));
        rows.put("Swing frequency (Hz)", Numbers.fixed(stop.frequency(), 2));
        return rows;
    }

    private static String peak(double load) {
        return Numbers.fixed(load, 2) + (load > 1 ? ", ask the maker" : "");
    }

    private static SimpleTable table(Drives drives, List<HardwareSet> sets) {
        OutputTable figures = figures(drives, sets);
        SimpleTable table = new SimpleTable(figures.name(), figures.headers());
        IntStream.range(0, figures.size()).forEach(row -> table.addRow(figures.row(row)));
        return table;
    }

    /** The content is hidden while there is nothing to show, or a fault. */
    private Showcase showcase(Component content, BiConsumer<Drives, List<HardwareSet>> show) {
        Notice problem = new Notice();
        return new Showcase(Layouts.stack(problem, content), ids -> {
            problem.clear();
            content.setVisible(false);
            try {
                source.apply(ids).ifPresent(drives -> {
                    List<HardwareSet> sets =
                            drives.sets(ids).stream().limit(MOST).toList();
                    if (!sets.isEmpty()) {
                        show.accept(drives, sets);
                        content.setVisible(true);
                    }
                });
            } catch (InputException e) {
                problem.show(e);
            }
        });
    }
}
