package org.boomwright.files.calculators;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Finding;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Values;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.OutputTable;
import org.jspecify.annotations.Nullable;

/** A calculation as JSON. Numbers are in the units that their keys name, and a figure that does not exist is null. */
public final class ResultsJson {
    private ResultsJson() {}

    public static ObjectNode of(Calculator calculator, Values values, Results results) {
        ObjectNode document = InputsJson.header(calculator);
        document.set("inputs", InputsJson.inputs(values));
        ObjectNode figures = document.putObject("results");
        results.figures()
                .forEach(figure ->
                        put(figures, figure.quantity().key(), ResultTables.cell(figure.quantity(), figure.value())));
        ArrayNode findings = document.putArray("findings");
        for (Finding finding : results.findings()) {
            findings.addObject()
                    .put("kind", finding.kind().name().toLowerCase(Locale.ROOT))
                    .put("code", finding.code())
                    .put("message", finding.message());
        }
        ObjectNode tables = document.putObject("tables");
        results.tables().forEach(table -> addRows(tables.putArray(table.key()), ResultTables.of(table)));
        return document;
    }

    /** As {@link #of}, with the points of every plot. */
    public static ObjectNode withPlots(Calculator calculator, Values values, Results results) {
        ObjectNode document = of(calculator, values, results);
        ObjectNode plots = document.putObject("plots");
        results.plots().forEach(plot -> addRows(plots.putArray(plot.title()), ResultTables.of(plot)));
        return document;
    }

    private static void addRows(ArrayNode rows, OutputTable table) {
        for (int index = 0; index < table.size(); index++) {
            ObjectNode row = rows.addObject();
            List<?> cells = table.row(index);
            for (int column = 0; column < cells.size(); column++) {
                put(row, table.headers().get(column), cells.get(column));
            }
        }
    }

    private static void put(ObjectNode object, String key, @Nullable Object cell) {
        object.set(key, cell == null ? object.nullNode() : Json.tree(cell));
    }
}
