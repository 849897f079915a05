package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.EditableTable;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.widgets.Widgets;

/** The study's cylinder catalogue: edit, add and remove sizes, or replace all from a file. */
final class CatalogueEditor extends EditableTable {
    private static final String KEY = "cylinders";
    private static final int LARGEST_FILE_MEGABYTES = 2;

    private record Property(String key, String label, String unit) {}

    private static final List<Property> PROPERTIES = List.of(
            new Property("bore_mm", "Bore", "mm"),
            new Property("rod_mm", "Rod", "mm"),
            new Property("dead_length_mm", "Dead length", "mm"),
            new Property("max_stroke_mm", "Longest stroke", "mm"),
            new Property("pin_mm", "Pin", "mm"),
            new Property("base_mass_kg", "Base mass", "kg"),
            new Property("mass_per_100mm_stroke_kg", "Mass per 100 mm", "kg"),
            new Property(CatalogueTable.PRICE, "Price", "€"));
    /** Stands for the price of a size that has none. */
    private static final String UNPRICED = "by mass";

    private final DocumentForm form;
    private final Div listing = Layouts.stack();
    private final Button restore = restoreButton(
            "Restore the built-in sizes",
            "Restore the built-in sizes?",
            "Your changes to this study’s catalogue are lost.",
            () -> store(CatalogueTable.builtIn()));
    private volatile CylinderCatalogue catalogue;

    CatalogueEditor(CylinderCatalogue catalogue, DocumentForm form) {
        super("Cylinder catalogue", "size");
        this.catalogue = catalogue;
        this.form = form;
        addClassName("catalogue");
        Div downloads = new TableDownloads("cylinders", () -> CatalogueTable.table(this.catalogue));
        downloads.add(restore);
        add(
                downloads,
                FileUpload.withPreview(
                        "Import a catalogue", LARGEST_FILE_MEGABYTES, this::read, (name, imported) -> store(imported)),
                listing);
        list();
    }

    private void list() {
        List<String> headers = new ArrayList<>();
        PROPERTIES.forEach(property -> headers.add(property.label + " (" + property.unit + ")"));
        headers.add("");
        SimpleTable table = new SimpleTable("Cylinder sizes", headers);
        ArrayNode rows = CatalogueTable.json(catalogue);
        for (int index = 0; index < rows.size(); index++) {
            List<Object> cells = new ArrayList<>();
            for (Property property : PROPERTIES) {
                JsonNode value = rows.get(index).path(property.key);
                cells.add(value.isNumber() ? Numbers.plain(value.doubleValue()) : UNPRICED);
            }
            cells.add(Layouts.row(
                    rowButtons(index, catalogue.cylinders().get(index).label())));
            table.addRow(cells);
        }
        boolean builtIn = catalogue.equals(CatalogueTable.builtIn());
        restore.setVisible(!builtIn);
        String sizes = Phrases.counted(rows.size(), "size")
                + (builtIn ? ", as published, after Bosch Rexroth and Liebherr" : " in this study’s own catalogue");
        Widgets.fill(listing, Layouts.hint(sizes + ". To import your own, start from the CSV or XLSX file."), table);
    }

    @Override
    protected void editRow(int index) {
        Map<String, DecimalField> fields = new LinkedHashMap<>();
        JsonNode current = CatalogueTable.json(catalogue).path(index);
        for (Property property : PROPERTIES) {
            DecimalField field = new DecimalField(property.label, property.unit).positive();
            field.setPlaceholder(property.key.equals(CatalogueTable.PRICE) ? UNPRICED : null);
            if (current.has(property.key)) {
                field.setNumber(current.get(property.key).doubleValue());
            }
            fields.put(property.key, field);
        }
        Dialogs.form(
                index == NEW_ROW
                        ? "Add a cylinder size"
                        : "Edit cylinder " + catalogue.cylinders().get(index).label(),
                "Save",
                () -> store(edited(index, fields)),
                Layouts.fields(fields.values().toArray(Component[]::new)));
    }

    private CylinderCatalogue edited(int index, Map<String, DecimalField> fields) {
        ArrayNode rows = CatalogueTable.json(catalogue);
        rows.remove(index);
        ObjectNode row = rows.addObject();
        fields.forEach((key, field) -> {
            if (!key.equals(CatalogueTable.PRICE) || !field.getValue().isBlank()) {
                row.put(key, field.number());
            }
        });
        try {
            CylinderCatalogue read = CatalogueTable.read(Json.of(rows));
            return read.with(read.cylinders().stream()
                    .sorted(Comparator.comparingDouble(Cylinder::bore).thenComparingDouble(Cylinder::rod))
                    .toList());
        } catch (InputException e) {
            DecimalField named = fields.get(e.place().substring(e.place().lastIndexOf('.') + 1));
            if (named == null) {
                throw new InputException("The catalogue", e.problem());
            }
            named.setInvalid(true);
            throw new InputException(named.getLabel(), e.problem());
        }
    }

    @Override
    protected void removeRow(int index) {
        List<Cylinder> rest = new ArrayList<>(catalogue.cylinders());
        Cylinder removed = rest.remove(index);
        if (rest.isEmpty()) {
            throw new InputException("The catalogue", "needs at least one size");
        }
        Dialogs.confirm(
                "Remove cylinder " + removed.label() + "?",
                "Variants that use it keep their bore and rod; its other data are then estimated from the nearest sizes.",
                "Remove",
                () -> store(catalogue.with(rest)));
    }

    private CylinderCatalogue read(InputFile file, Consumer<String> notes) {
        CylinderCatalogue imported = CatalogueTable.read(file, notes);
        notes.accept("These " + imported.cylinders().size() + " sizes take the place of the present "
                + catalogue.cylinders().size() + ".");
        return imported;
    }

    private void store(CylinderCatalogue changed) {
        catalogue = changed;
        form.edit(document -> {
            if (changed.equals(CatalogueTable.builtIn())) {
                document.remove(KEY);
            } else {
                document.set(KEY, CatalogueTable.json(changed));
            }
        });
        list();
    }
}
