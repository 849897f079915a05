package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.boomwright.decision.Criterion;
import org.boomwright.excavator.drive.Condition;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.DriveVariant;
import org.boomwright.excavator.drive.Hardware;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.files.excavator.DriveSummary;
import org.boomwright.input.Numbers;
import org.boomwright.study.excavator.Drives;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.kit.Tone;

/** The hardware sets of a synthesis, ranked by equal weights, and the operating points of the selected set. */
final class DriveGrids extends Div {

    private record Point(String set, DriveVariant variant) {}

    private final Drives drives;
    private final DriveTask task;
    private final Grid<Point> points = Controls.grid("Variants");
    private final Paragraph pointsHint = Layouts.hint("");

    /** {@code star} makes the button that puts a set on the short list. */
    DriveGrids(Drives drives, Function<String, Component> star) {
        this.drives = drives;
        task = drives.result().task();
        addClassName("stack");
        Panel sets = new Panel(
                "Hardware sets",
                Layouts.hint(
                        "Ranked with equal weights, each at its most efficient operating point within the ratings. Star the ones that stakeholders should see."),
                new Notice(Tone.INFO, drives.unrankedNote().orElse("")),
                sets(star));
        addPointColumns();
        add(
                sets,
                new Panel("Variants", pointsHint, points)
                        .withActions(new TableDownloads("drive-variants", () -> DriveSummary.table(drives.result()))));
        showPoints(Optional.empty());
    }

    private Grid<HardwareSet> sets(Function<String, Component> star) {
        Map<String, Integer> ranks = drives.ranks();
        Grid<HardwareSet> grid = Controls.grid("Hardware sets");
        grid.addComponentColumn(set -> ranks.containsKey(set.id()) ? star.apply(set.id()) : new Span())
                .setHeader("Star")
                .setWidth("4rem")
                .setFlexGrow(0);
        ToDoubleFunction<HardwareSet> rank = set -> ranks.containsKey(set.id()) ? ranks.get(set.id()) : Double.NaN;
        Controls.numberColumn(grid, "Rank", "", rank, Controls.decimals(0)).setFlexGrow(0);
        Controls.textColumn(grid, "Set", HardwareSet::id);
        addHardwareColumns(grid, HardwareSet::hardware);
        for (int i = 0; i < DriveCriteria.ALL.size(); i++) {
            int index = i;
            Criterion criterion = DriveCriteria.ALL.get(i);
            String name = criterion.name().replace(' ', '\n');
            Controls.numberColumn(grid, name, criterion.unit(), set -> drives.criteria(set)[index], Controls::estimate);
        }
        ToDoubleFunction<HardwareSet> load = set -> drives.workingPoint(set).gearboxLoad(task);
        Controls.numberColumn(grid, "Gearbox\nload", "1 = rated", load, Controls.decimals(3));
        grid.addSelectionListener(selection -> showPoints(selection.getFirstSelectedItem()));
        Controls.fill(grid, drives.bestFirst(), 14);
        return grid;
    }

    private void addPointColumns() {
        points.setSelectionMode(Grid.SelectionMode.NONE);
        Controls.textColumn(points, "Set", Point::set).setFrozen(true);
        boolean allWithin = drives.result().variants().stream().allMatch(variant -> variant.withinRatings(task));
        points.addComponentColumn(point -> verdict(point.variant()))
                .setHeader(Controls.header("Gearbox load\n1 = rated"))
                .setComparator(
                        Comparator.comparingDouble(point -> point.variant().gearboxLoad(task)))
                .setWidth(allWithin ? "7.5rem" : "14rem")
                .setFlexGrow(0);
        addHardwareColumns(points, point -> point.variant().hardware());
        number("Pressure", "MPa", 1, variant -> variant.pressure() / 1e6);
        number("Engine", "rpm", 0, variant -> variant.engineSpeed() / RPM);
        number("Pump drive", "ratio", 3, DriveVariant::pumpDriveRatio);
        number("Pump", "rpm", 0, variant -> variant.pumpSpeed() / RPM);
        number("Slewing", "rpm", 2, variant -> variant.slewSpeed() / RPM);
        number("Torque", "kN·m", 1, variant -> variant.slewTorque() / 1e3);
        number("Power", "kW", 1, variant -> variant.enginePower() / 1e3);
        number(
                "Mass",
                "kg",
                0,
                variant -> variant.hardware().mass(task.drives()).orElse(Double.NaN));
    }

    private Component verdict(DriveVariant variant) {
        String load = Numbers.fixed(variant.gearboxLoad(task), 3);
        if (variant.overspeed().isPresent()) {
            String part = variant.overspeed().get() == Condition.PUMP_SPEED ? "pump" : "motor";
            return new Badge(Tone.ERROR, load + "; " + part + " too fast");
        }
        if (variant.overloadsGearbox(task)) {
            double relief = DriveSummary.reliefMegapascals(drives.result(), variant);
            return new Badge(Tone.ERROR, load + ": relieve at " + Numbers.fixed(relief, 2) + " MPa");
        }
        return new Span(load);
    }

    private void number(String label, String unit, int decimals, ToDoubleFunction<DriveVariant> value) {
        Controls.numberColumn(
                points, label, unit, point -> value.applyAsDouble(point.variant()), Controls.decimals(decimals));
    }

    private static <T> void addHardwareColumns(Grid<T> grid, Function<T, Hardware> hardware) {
        Controls.textColumn(grid, "Pump", item -> hardware.apply(item).pump().id());
        Controls.textColumn(grid, "Motor", item -> hardware.apply(item).motor().id());
        Controls.textColumn(
                grid, "Gearbox", item -> hardware.apply(item).gearbox().id());
        Controls.numberColumn(grid, "Ratio", "", item -> hardware.apply(item).ratio(), Controls.decimals(2));
    }

    private void showPoints(Optional<HardwareSet> selected) {
        pointsHint.setText(selected.map(set -> "The operating points of " + set.id() + ". Click it again to see all.")
                .orElse("Every feasible operating point, set by set. Click a set above to see only its own."));
        List<Point> rows = selected.map(List::of).orElseGet(drives::bestFirst).stream()
                .flatMap(set -> set.variants().stream().map(variant -> new Point(set.id(), variant)))
                .toList();
        Controls.fill(points, rows, 10);
    }
}
