package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.Listing;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.MakerCurve;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EditableTable;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** One of a study's tables as a grid, whose rows can be added, edited, removed, imported and exported. */
final class ListingEditor extends EditableTable {
    private static final int LARGEST_FILE_MB = 4;
    private static final int MOST_SHOWN_ROWS = 20;

    private final ExcavatorPage page;
    private final Listing<?> listing;
    private final Runnable afterSave;
    private final Grid<Integer> grid;
    private final Notice notes = new Notice();
    private volatile ObjectNode table;

    ListingEditor(ExcavatorPage page, Listing<?> listing, Runnable afterSave) {
        super(listing.title(), listing.rowName());
        this.page = page;
        this.listing = listing;
        this.afterSave = afterSave;
        table = page.document().withObject("/tables/" + listing.name());
        grid = Controls.grid(listing.title());
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        listing.fields().forEach(this::addColumn);
        grid.getColumns().get(0).setFrozen(true);
        grid.addComponentColumn(this::actions)
                .setHeader("Change")
                .setAutoWidth(true)
                .setFlexGrow(0)
                .setFrozenToEnd(true);
        grid.addItemDoubleClickListener(click -> editRow(click.getItem()));
        withActions(new TableDownloads(listing.name(), () -> listing.table(table)));
        add(
                Layouts.hint(advice()),
                notes,
                grid,
                FileUpload.withPreview(
                        "Replace from a CSV or XLSX file", LARGEST_FILE_MB, listing::document, this::replace),
                Layouts.hint("The downloads show the columns that a file needs."));
        if (Listings.CATALOGUES.contains(listing)) {
            withActions(restoreButton(
                    "Restore built-in",
                    "Restore the built-in table?",
                    "Your changes to it are lost.",
                    () -> save(ExcavatorExamples.document(listing))));
        }
        refresh();
    }

    private String advice() {
        if (listing.equals(Listings.BEARINGS)) {
            return "The built-in capacities are an assumed rule of thumb, and X1 and X2 are invented. Enter the maker's"
                    + " limit curve with the chart button of a row before you rely on a result.";
        }
        if (listing.equals(Listings.FITTED)) {
            return "Back-calculated from the publication's drives, and optimistic. Used only by the fitted efficiency model.";
        }
        return listing.equals(Listings.PAYLOAD)
                ? "Straight lines join the rows, and the bucket is empty after the last. Keep the times in step with the moves."
                : "The built-in rows are the publication's examples, not current catalogue data.";
    }

    private void addColumn(Listing.Field field) {
        if (field.numeric()) {
            Controls.numberColumn(
                    grid, field.label(), field.unit(), row -> cell(row, field).asDouble(Double.NaN), Numbers::plain);
        } else if (field.key().equals(MakerCurve.COLUMN)) {
            Grid.Column<Integer> curve = grid.addComponentColumn(
                            row -> cell(row, field).isTextual()
                                    ? new Badge(Tone.GOOD, "Maker's")
                                    : new Badge(Tone.WARNING, "Assumed"))
                    .setHeader("Limit curve")
                    .setAutoWidth(true);
            List<Grid.Column<Integer>> order = new ArrayList<>(grid.getColumns());
            order.remove(curve);
            order.add(1, curve);
            grid.setColumnOrder(order);
        } else {
            Controls.textColumn(grid, field.label(), row -> cell(row, field).asText(""));
        }
    }

    private Component actions(int row) {
        Span actions = new Span(rowButtons(row, name(row)));
        if (listing.equals(Listings.BEARINGS)) {
            actions.addComponentAsFirst(Buttons.icon(
                    VaadinIcon.LINE_CHART,
                    "Limit curve of " + name(row),
                    () -> CurveDialog.open(page, page.model().bearings().get(row), this::refresh)));
        }
        return actions;
    }

    private String name(int row) {
        return listing.rowName() + " " + cell(row, listing.fields().get(0)).asText();
    }

    @Override
    protected void removeRow(int row) {
        Dialogs.confirm("Remove " + name(row) + "?", "It is taken out of this study's table.", "Remove", () -> {
            ObjectNode edited = table.deepCopy();
            edited.withArrayProperty("rows").remove(row);
            save(edited);
        });
    }

    /** A new row starts as a copy of the last, since parts of one series differ in a few values only. */
    @Override
    protected void editRow(int index) {
        boolean isNew = index == NEW_ROW;
        int row = isNew ? rows().size() : index;
        Map<Listing.Field, Supplier<JsonNode>> values = new LinkedHashMap<>();
        Div fields = Layouts.fields();
        for (Listing.Field field : listing.fields()) {
            boolean blank = isNew && (field.equals(listing.fields().get(0)) || (field.optional() && !field.numeric()));
            fields.add(input(field, blank ? Json.object().missingNode() : cell(isNew ? row - 1 : row, field), values));
        }
        String title = (isNew ? "Add a " : "Edit ") + listing.rowName();
        Dialogs.form(title, "Save", () -> saveRow(row, values), fields).setWidth("min(46rem, 100%)");
    }

    private static Component input(Listing.Field field, JsonNode cell, Map<Listing.Field, Supplier<JsonNode>> values) {
        if (!field.choices().isEmpty()) {
            String chosen = field.choices().contains(cell.asText())
                    ? cell.asText()
                    : field.choices().get(0);
            Select<String> select = Widgets.select(field.label(), field.choices(), choice -> choice, chosen);
            values.put(field, () -> Json.tree(select.getValue()));
            return select;
        }
        TextField input =
                field.numeric() ? new DecimalField(field.label(), field.unit()) : new TextField(field.label());
        input.setValue(cell.isNumber() ? Numbers.plain(cell.doubleValue()) : cell.asText(""));
        input.setHelperText(field.hint().isEmpty() ? null : field.hint());
        input.setClassName("double-width", !field.numeric());
        values.put(
                field,
                () -> input.getValue().isBlank() && field.optional()
                        ? Json.object().missingNode()
                        : Json.tree(
                                input instanceof DecimalField number
                                        ? number.number()
                                        : input.getValue().strip()));
        return input;
    }

    private void saveRow(int row, Map<Listing.Field, Supplier<JsonNode>> values) {
        ObjectNode cells = Json.object();
        values.forEach((field, value) -> cells.set(field.key(), value.get()));
        cells.removeIf(JsonNode::isMissingNode);
        if (cells.has(MakerCurve.COLUMN)) {
            MakerCurve.parse("Maker's limit curve", cells.get(MakerCurve.COLUMN).asText());
        }
        ObjectNode edited = table.deepCopy();
        ArrayNode rows = edited.withArrayProperty("rows");
        if (row < rows.size()) {
            rows.set(row, cells);
        } else {
            rows.add(cells);
        }
        try {
            save(edited);
        } catch (InputException e) {
            throw listing.fields().stream()
                    .filter(field -> e.place().endsWith("]." + field.key()))
                    .findAny()
                    .map(field -> new InputException(field.label(), e.problem()))
                    .orElse(e);
        }
    }

    private void replace(String name, ObjectNode document) {
        save(document);
        Problems.done("Read " + rows().size() + " rows from " + name + ".");
    }

    private void save(ObjectNode edited) {
        page.change(document -> {
            document.withObject("/tables").set(listing.name(), edited);
            String chosen = document.at("/bearing/chosen").asText();
            if (listing.equals(Listings.BEARINGS)
                    && !edited.findValuesAsText("id").contains(chosen)) {
                document.withObject("/bearing").remove("chosen");
            }
        });
        refresh();
        afterSave.run();
    }

    private void refresh() {
        table = page.document().withObject("/tables/" + listing.name());
        Controls.fill(grid, IntStream.range(0, rows().size()).boxed().toList(), MOST_SHOWN_ROWS);
        boolean drivePart = listing.equals(Listings.MOTORS) || listing.equals(Listings.GEARBOXES);
        notes.show(
                Tone.WARNING,
                drivePart ? String.join(" ", page.model().catalogue().warnings()) : "");
    }

    private JsonNode rows() {
        return table.path("rows");
    }

    private JsonNode cell(int row, Listing.Field field) {
        return rows().path(row).path(field.key());
    }
}
