package org.boomwright.ui.excavator;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.Losses;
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
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.viewer.ExcavatorViewer;

/** A few drives side by side. It is read-only and links nowhere, so that stakeholders can be shown it too. */
final class DriveComparison {
    static final int MOST = 4;

    private DriveComparison() {}

    /** The machine stopping on each drive, in step, above the drives' figures. */
    static StudyKindUi.Showcase motion(Function<List<String>, Optional<Drives>> source, boolean figuresOpen) {
        ExcavatorViewer viewer = Animation.viewer();
        viewer.setHeight("24rem");
        Div parts = new Div();
        Div table = new Div();
        Details figures = new Details("All figures", table);
        figures.setOpened(figuresOpen);
        Notice problem = new Notice();
        Div shown = Layouts.stack(
                viewer,
                Layouts.hint(
                        "Simulated: the machine slews and is stopped suddenly. It runs on while the relief valve brakes it."),
                parts,
                figures);
        return new StudyKindUi.Showcase(Layouts.stack(problem, shown), ids -> {
            shown.setVisible(false);
            withSets(source, ids, problem, (drives, sets) -> {
                Animation.playStops(viewer, drives, sets);
                parts.removeAll();
                sets.forEach(set ->
                        parts.add(Layouts.hint(set.id() + ": " + set.hardware().label())));
                parts.setVisible(!figuresOpen);
                table.removeAll();
                table.add(table(drives, sets));
                shown.setVisible(true);
            });
        });
    }

    /** The same without a word beside the viewer. */
    static StudyKindUi.Showcase motionAlone(Function<List<String>, Optional<Drives>> source, ExcavatorViewer viewer) {
        viewer.setHeight("24rem");
        Notice problem = new Notice();
        return new StudyKindUi.Showcase(
                Layouts.stack(problem, viewer),
                ids -> withSets(source, ids, problem, (drives, sets) -> Animation.playStops(viewer, drives, sets)));
    }

    /** The drives' figures and plots. */
    static StudyKindUi.Showcase figuresAndPlots(Function<List<String>, Optional<Drives>> source) {
        StudyKindUi.Showcase plots = plots(source);
        Div table = new Div();
        return new StudyKindUi.Showcase(Layouts.stack(table, plots.component()), ids -> {
            table.removeAll();
            withSets(source, ids, new Notice(), (drives, sets) -> table.add(table(drives, sets)));
            plots.show().accept(ids);
        });
    }

    static StudyKindUi.Showcase plots(Function<List<String>, Optional<Drives>> source) {
        Div charts = Layouts.columns();
        Notice problem = new Notice();
        return new StudyKindUi.Showcase(Layouts.stack(problem, charts), ids -> {
            charts.removeAll();
            withSets(
                    source,
                    ids,
                    problem,
                    (drives, sets) -> plots(drives, sets).forEach(plot -> charts.add(new Chart(plot))));
        });
    }

    static List<Plot> plots(Drives drives, List<HardwareSet> sets) {
        Losses losses = drives.inputs().catalogue().losses();
        List<Plot> plots =
                new ArrayList<>(List.of(DrivePlots.stops(drives.stops(sets)), DrivePlots.swings(drives.stops(sets))));
        plots.addAll(DrivePlots.efficiencies(sets, drives.result().task(), losses));
        return plots;
    }

    /** One row for each figure, and a column for each set. */
    static OutputTable figures(Drives drives, List<HardwareSet> sets) {
        Map<String, StopResponse> stops = drives.stops(sets);
        Function<HardwareSet, StopResponse> stop = set -> Objects.requireNonNull(stops.get(set.id()));
        Map<String, Function<HardwareSet, String>> rows = new LinkedHashMap<>();
        rows.put("Pump", set -> set.hardware().pump().id());
        rows.put(
                "Motor",
                set -> drives.result().task().drives() + " × "
                        + set.hardware().motor().id());
        rows.put("Gearbox", set -> set.hardware().gearbox().id());
        rows.put("Gear ratio", set -> Numbers.plain(set.hardware().ratio()));
        for (Criterion criterion : DriveCriteria.ALL) {
            rows.put(
                    criterion.name() + " (" + criterion.unit() + ")",
                    set -> Numbers.fixed(drives.criteria(set)[DriveCriteria.ALL.indexOf(criterion)], 1));
        }
        rows.put(
                "Slewing torque (kN·m)",
                set -> Numbers.fixed(drives.workingPoint(set).slewTorque() / 1e3, 1));
        rows.put(
                "Gearbox load (1 = rated)",
                set -> Numbers.fixed(
                                drives.workingPoint(set)
                                        .gearboxLoad(drives.result().task()),
                                3)
                        + (drives.workingPoint(set)
                                        .overloadsGearbox(drives.result().task())
                                ? ", overloaded"
                                : ""));
        rows.put(
                "Slewing speed (rpm)",
                set -> Numbers.fixed(drives.workingPoint(set).slewSpeed() * 30 / Math.PI, 2));
        rows.put(
                "Engine power (kW)",
                set -> Numbers.fixed(drives.workingPoint(set).enginePower() / 1e3, 1));
        rows.put(
                "Stiffness at the motor (N·m/rad)",
                set -> Numbers.fixed(
                        drives.inputs()
                                .elasticity()
                                .motorStiffness(set.hardware().motor()),
                        0));
        rows.put(
                "Stopping angle (°)",
                set -> Numbers.fixed(Math.toDegrees(stop.apply(set).firstPeak()), 1));
        rows.put("Stopping time (s)", set -> Numbers.fixed(stop.apply(set).stoppingTime(), 2));
        rows.put(
                "Swing that is left (°)",
                set -> Numbers.significant(Math.toDegrees(stop.apply(set).ringing()), 2));
        rows.put("Swing frequency (Hz)", set -> Numbers.fixed(stop.apply(set).frequency(), 2));
        OutputTable.Builder<Map.Entry<String, Function<HardwareSet, String>>> table = OutputTable.over(
                        "The drives side by side", List.copyOf(rows.entrySet()))
                .column("Drive", Map.Entry::getKey);
        sets.forEach(set -> table.column(set.id(), row -> row.getValue().apply(set)));
        return table.build();
    }

    private static SimpleTable table(Drives drives, List<HardwareSet> sets) {
        OutputTable figures = figures(drives, sets);
        SimpleTable table = new SimpleTable(figures.name(), figures.headers());
        IntStream.range(0, figures.size()).forEach(row -> table.addRow(figures.row(row)));
        return table;
    }

    private static void withSets(
            Function<List<String>, Optional<Drives>> source,
            List<String> ids,
            Notice problem,
            BiConsumer<Drives, List<HardwareSet>> action) {
        problem.clear();
        try {
            source.apply(ids).ifPresent(drives -> {
                List<HardwareSet> sets = drives.sets(ids).stream().limit(MOST).toList();
                if (!sets.isEmpty()) {
                    action.accept(drives, sets);
                }
            });
        } catch (InputException e) {
            problem.show(e);
        }
    }
}
