package org.boomwright.files.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * A kind of table that a designer can edit, such as the bearing catalogue. It comes in as a spreadsheet, and is kept
 * as a JSON document whose {@code rows} have the columns' keys, so that one set of checks serves files and forms.
 *
 * @param rowName what one row is, such as "bearing"
 * @param fields the first one identifies a row
 * @param rowReader checks one row
 */
public record Listing<T>(
        String name, String title, String rowName, List<Field> fields, Function<JsonValue, T> rowReader) {
    public static final int MOST_ROWS = 500;

    private static final int LARGEST_FILE_BYTES = 4 << 20;

    /** How makers' tables head a column, as patterns for a {@link Spelling#key}. */
    private static final Map<String, String> OTHER_WORDS = Map.of(
            "mass_kg", "(approx|dry|net)?(weight|mass)(approx)?|gewicht|masse|masa|peso",
            "displacement_cm3", ".*displacement.*|vg(max)?",
            "max_pressure_MPa", "(nominal|maximum|continuous)pressure|pnom",
            "max_speed_rpm", "(nominal|maximum)?speed|n(max|nom)");

    /**
     * One column.
     *
     * @param choices the words that it allows, or none if it is free
     * @param hint how to fill it in, or nothing
     */
    public record Field(
            String key,
            String label,
            String unit,
            boolean numeric,
            boolean optional,
            List<String> choices,
            String hint) {

        static Field number(String key, String label, String unit) {
            return new Field(key, label, unit, true, false, List.of(), "");
        }

        static Field text(String key, String label, String... choices) {
            return new Field(key, label, "", false, false, List.of(choices), "");
        }

        Field mayBeEmpty() {
            return new Field(key, label, unit, numeric, true, choices, hint);
        }

        Field hinted(String text) {
            return new Field(key, label, unit, numeric, optional, choices, text);
        }

        private Column column() {
            Column column = (!numeric ? Column.text(key) : unit.isEmpty() ? Column.factor(key) : Column.number(key))
                    .labelled(label)
                    .orLikely(heading -> key.equals("id")
                            ? heading.index() == 0 && heading.unit().isEmpty()
                            : Heading.named(OTHER_WORDS.getOrDefault(key, "(?!)"))
                                    .test(heading));
            return optional ? column.optional() : column;
        }
    }

    /** The checked document of a CSV or XLSX file. What the reader had to assume goes to {@code notes}. */
    public ObjectNode document(InputFile file, Consumer<String> notes) {
        file.requireAtMost(LARGEST_FILE_BYTES);
        Table table =
                Table.read(file, fields.stream().map(Field::column).toList()).requireRows();
        if (table.size() > MOST_ROWS) {
            throw new InputException(file.name(), tooMany(table.size()));
        }
        ObjectNode document = Json.object().put("format", Values.FORMAT);
        ArrayNode rows = document.putArray("rows");
        Set<String> seen = new HashSet<>();
        for (Table.Row row : table.rows()) {
            ObjectNode cells = cells(row);
            try {
                read(Json.of(cells), seen);
                if (cells.has(MakerCurve.COLUMN)) {
                    MakerCurve.parse(MakerCurve.COLUMN, row.text(MakerCurve.COLUMN));
                }
            } catch (InputException e) {
                throw row.fault(e.place(), e.problem());
            }
            rows.add(cells);
        }
        table.notes().forEach(notes);
        return document;
    }

    public List<T> read(InputFile file, Consumer<String> notes) {
        return read(Json.of(document(file, notes)));
    }

    List<T> read(JsonValue document) {
        JsonValue rows = document.requireFormat(Values.FORMAT).get("rows");
        int size = rows.list().size();
        if (size == 0 || size > MOST_ROWS) {
            throw rows.fault(size == 0 ? "needs at least one " + rowName : tooMany(size));
        }
        Set<String> seen = new HashSet<>();
        return Values.finished(document, rows.list(row -> read(row, seen)));
    }

    /** For export; it imports again unchanged. */
    public OutputTable table(JsonNode document) {
        List<JsonNode> rows = new ArrayList<>();
        document.path("rows").forEach(rows::add);
        OutputTable.Builder<JsonNode> table = OutputTable.over(title, rows);
        for (Field field : fields) {
            table.column(field.key(), row -> {
                JsonNode cell = row.path(field.key());
                return cell.isNumber() ? cell.numberValue() : cell.textValue();
            });
        }
        return table.build();
    }

    private T read(JsonValue row, Set<String> seen) {
        T value = rowReader.apply(row);
        for (Field field : fields) {
            row.find(field.key()).ifPresent(cell -> {
                if (field.numeric()) {
                    cell.number();
                } else {
                    cell.text(2000);
                }
            });
        }
        JsonValue identity = row.get(fields.get(0).key());
        if (!seen.add(
                fields.get(0).numeric()
                        ? String.valueOf(identity.number())
                        : identity.text().strip())) {
            throw identity.fault("is the same as that of another " + rowName);
        }
        return value;
    }

    private ObjectNode cells(Table.Row row) {
        ObjectNode cells = Json.object();
        for (Field field : fields) {
            if (field.numeric()) {

                row.optionalNumber(field.key()).ifPresent(number -> cells.put(field.key(), Numbers.tidy(number)));
            } else if (!row.text(field.key()).isBlank()) {
                String text = row.text(field.key());
                cells.put(
                        field.key(),
                        field.choices().stream()
                                .filter(text::equalsIgnoreCase)
                                .findAny()
                                .orElse(text));
            }
        }
        return cells;
    }

    private static String tooMany(int size) {
        return "has " + size + " rows, but the limit is " + MOST_ROWS;
    }
}
