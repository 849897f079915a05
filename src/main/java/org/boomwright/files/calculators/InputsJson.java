package org.boomwright.files.calculators;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.TableInput;
import org.boomwright.calculators.Values;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.Numbers;

/** A calculator's inputs as one JSON object, by key. An input that is left out keeps the worked example's value. */
public final class InputsJson {
    static final int FORMAT = 1;

    private InputsJson() {}

    /** Also reads printed results, whose inputs stand under {@code inputs}. */
    public static Values read(Calculator calculator, InputFile file) {
        JsonValue document = Json.read(file);
        return file.locating(() -> read(calculator, document));
    }

    private static Values read(Calculator calculator, JsonValue document) {
        document.requireFormat(FORMAT);
        String name = calculator.description().name();
        document.find("calculator").ifPresent(named -> named.choice(List.of(name), option -> option));
        JsonValue inputs = document;
        if (document.has("inputs")) {
            inputs = document.ignore("results", "findings", "tables", "plots").get("inputs");
        }
        Values values = Values.example(calculator);
        for (Input<?> input : values.inputs()) {
            // A null is asked for too, so that it is refused rather than taken as the example's value.
            if (inputs.has(input.key()) || inputs.node().has(input.key())) {
                values = with(values, input, inputs.get(input.key()));
            }
        }
        document.refuseUnknownKeys();
        return values;
    }

    private static Values with(Values values, Input<?> input, JsonValue value) {
        if (input instanceof NumberInput number) {
            return values.with(number, value.number());
        }
        if (input instanceof TableInput table) {
            return values.with(table, value.list(row -> cells(table, row)));
        }
        return values.withText(input.key(), value.node().isNumber() ? Numbers.plain(value.number()) : value.text());
    }

    /** A row is an object by column key, or just its numbers in the columns' order. */
    private static List<Double> cells(TableInput table, JsonValue row) {
        return row.node().isArray()
                ? row.list(JsonValue::number)
                : table.columns().stream()
                        .map(column -> row.get(column.key()).number())
                        .toList();
    }

    /** A file that {@link #read} takes, with every input in it. */
    public static ObjectNode write(Calculator calculator, Values values) {
        return header(calculator).setAll(inputs(values));
    }

    static ObjectNode header(Calculator calculator) {
        return Json.object()
                .put("format", FORMAT)
                .put("calculator", calculator.description().name());
    }

    static ObjectNode inputs(Values values) {
        ObjectNode inputs = Json.object();
        for (Input<?> input : values.inputs()) {
            if (input instanceof NumberInput number) {
                inputs.put(input.key(), values.get(number));
            } else if (input instanceof TableInput table) {
                ArrayNode rows = inputs.putArray(input.key());
                values.get(table).forEach(cells -> addRow(rows.addObject(), table, cells));
            } else {
                inputs.put(input.key(), values.text(input));
            }
        }
        return inputs;
    }

    private static void addRow(ObjectNode row, TableInput table, List<Double> cells) {
        for (int column = 0; column < cells.size(); column++) {
            row.put(table.columns().get(column).key(), cells.get(column));
        }
    }
}
