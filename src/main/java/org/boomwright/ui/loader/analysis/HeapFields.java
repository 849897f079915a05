package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.boomwright.grains.Material;
import org.boomwright.grains.Piles;
import org.boomwright.input.Numbers;
import org.boomwright.loader.analysis.dig.Heap;
import org.boomwright.loader.analysis.dig.Stock;
import org.boomwright.study.Study;
import org.boomwright.study.dig.Materials;
import org.boomwright.study.run.Run;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;

/** The pile of grains: its material with the angle of repose, its slope, and how deep to dig. */
final class HeapFields extends Div {
    private final Study study;
    private final Materials materials;
    private final Select<Stock> stock;
    private final AddressedFields.Entry slope;
    private final AddressedFields.Entry depth;
    private final Button edit;
    private final Button measure;
    private final Paragraph repose = Layouts.hint("");

    HeapFields(AddressedFields fields, Study study, Materials materials, Runnable changed) {
        this.study = study;
        this.materials = materials;
        stock = fields.choice("material", "Material", Stock.values(), Stock::plainName);
        stock.setWidth("11rem");
        slope = fields.number(
                "heap",
                "Slope of the grains",
                "°",
                stock.getValue().slopeDegrees(),
                Heap.LEAST_SLOPE_DEGREES,
                Heap.MOST_SLOPE_DEGREES);
        depth = fields.number("deeper", "Dig deeper by", "m", 0, -Heap.MOST_DEPTH, Heap.MOST_DEPTH);
        stock.addValueChangeListener(change -> slope.set(change.getValue().slopeDegrees()));
        edit = Buttons.plain(
                "Edit material",
                () -> MaterialDialog.open(material(), edited -> {
                    materials.keepOwn(study, edited);
                    changed.run();
                }));
        measure = Buttons.plain("Measure the angle of repose", () -> {
            materials.measure(study, material());
            changed.run();
        });
        Div row = AnalysisPage.settings(stock, slope.field, depth.field, ViewOnly.locked(Layouts.row(edit, measure)));

        addClassName("stack");
        add(row, repose);
    }

    Heap heap() {
        return new Heap(material(), slope.radians(), depth.value());
    }

    String summary() {
        return "Material: " + stock.getValue().plainName().toLowerCase(Locale.ROOT) + "; slope "
                + Numbers.plain(slope.value()) + "°";
    }

    Optional<Run> measurement() {
        return materials.measurement(study, material());
    }

    /** Brings buttons and words up to date, and gives the warning about a slope that will not stand. */
    Optional<String> update() {
        Optional<Run> run = measurement();
        Optional<double[]> measured = run.flatMap(materials::angles);
        OptionalDouble angle =
                measured.map(angles -> Arrays.stream(angles).average()).orElseGet(stock.getValue()::repose);
        edit.setVisible(stock.getValue() == Stock.OWN);
        measure.setEnabled(measured.isEmpty() && run.filter(Run::isActive).isEmpty());
        String source = measured.map(angles -> ", the mean of three simulated piles: "
                        + Arrays.stream(angles).mapToObj(HeapFields::degrees).collect(Collectors.joining(", ")))
                .orElse(", as simulated for the 15 t loader");
        repose.setText(describe(heap()) + " "
                + (angle.isPresent()
                        ? "Angle of repose " + degrees(angle.getAsDouble()) + source + "."
                        : "Its angle of repose is not measured yet."));
        if (angle.isPresent() && slope.radians() > angle.getAsDouble() + Piles.STEEPEST_EXCESS) {
            return Optional.of("These grains stand at " + degrees(angle.getAsDouble()) + ", so a slope of "
                    + Numbers.plain(slope.value()) + "° slumps before the bucket arrives.");
        }
        return run.filter(found -> found.status() == Run.Status.FAILED)
                .map(found -> "The measurement failed. " + found.failure());
    }

    static String describe(Heap heap) {
        return "Spheres of " + Numbers.fixed(heap.material().smallest() * 1e3, 0) + " to "
                + Numbers.fixed(heap.material().largest() * 1e3, 0) + " mm, with a bulk density of about "
                + Numbers.significant(heap.bulkDensity(), 3) + " kg/m³.";
    }

    private Material material() {
        return materials.of(study, stock.getValue());
    }

    private static String degrees(double angle) {
        return Numbers.fixed(Math.toDegrees(angle), 1) + "°";
    }
}
