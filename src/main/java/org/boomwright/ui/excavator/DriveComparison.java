package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.excavator.Pose;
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
import org.boomwright.ui.widgets.SideBySide;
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

    /** One row for each figure, and a column for each set. */
    static OutputTable figures(Drives drives, List<HardwareSet> sets) {
        record Drive(HardwareSet set, Hardware parts, DriveVariant point, StopResponse stop) {}
        DriveTask task = drives.result().task();
        Elasticity elasticity = drives.inputs().elasticity();
        Pose pose = drives.inputs().stopPose();
        List<Drive> columns = new ArrayList<>();
        for (HardwareSet set : sets) {
            DriveVariant point = drives.workingPoint(set);
            columns.add(new Drive(set, set.hardware(), point, elasticity.stop(point, task, pose)));
        }
        SideBySide<Drive> table =
                new SideBySide<>("The drives side by side", "Drive", columns, drive -> drive.set.id());
        table.row("Pump", "", drive -> drive.parts.pump().id());
        table.row(
                "Motor",
                "",
                drive -> task.drives() + " × " + drive.parts.motor().id());
        table.row("Gearbox", "", drive -> drive.parts.gearbox().id());
        table.row("Gear ratio", "", drive -> Numbers.plain(drive.parts.ratio()));
        for (Criterion criterion : DriveCriteria.ALL) {
            int index = DriveCriteria.ALL.indexOf(criterion);
            table.row(
                    criterion.name(), criterion.unit(), drive -> Controls.estimate(drives.criteria(drive.set)[index]));
        }
        table.row("Slewing torque", "kN·m", drive -> Controls.estimate(drive.point.slewTorque() / 1e3));
        table.row(
                "Gearbox load",
                "1 = rated",
                drive -> Numbers.fixed(drive.point.gearboxLoad(task), 3)
                        + (drive.point.overloadsGearbox(task) ? ", overloaded" : ""));
        table.row("Gearbox load, braking", "", drive -> peak(drives.result().brakingGearboxLoad(drive.point)));
        table.row("Gearbox load, holding the side force", "", drive -> peak(drives.holdingGearboxLoad(drive.set)));
        table.row(
                "Slewing speed",
                "rpm",
                drive -> Numbers.fixed(drive.point.slewSpeed() / RPM, 2)
                        + (drive.point.overspeed().isPresent() ? ", above a rated speed" : ""));
        table.row("Engine power", "kW", drive -> Controls.estimate(drive.point.enginePower() / 1e3));
        table.row(
                "Stiffness at the motor",
                "N·m/rad",
                drive -> Numbers.significant(elasticity.motorStiffness(drive.parts.motor()), 4));
        table.row("Stopping angle", "°", drive -> Numbers.fixed(Math.toDegrees(drive.stop.firstPeak()), 1));
        table.row("Stopping time", "s", drive -> Numbers.fixed(drive.stop.stoppingTime(), 2));
        table.row("Swing that is left", "°", drive -> Numbers.significant(Math.toDegrees(drive.stop.ringing()), 2));
        table.row("Swing frequency", "Hz", drive -> Numbers.fixed(drive.stop.frequency(), 2));
        return table.build();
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
