package org.boomwright.files.calculators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Value;
import org.boomwright.calculators.Values;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.jspecify.annotations.Nullable;

/** A calculation as tables for CSV and XLSX. */
public final class ResultTables {
    private ResultTables() {}

    /** The sheets of one workbook: inputs, figures, findings, tables and the points of each plot. */
    public static List<OutputTable> workbook(Calculator calculator, Values values, Results results) {
        List<OutputTable> sheets =
                new ArrayList<>(List.of(inputs(values), figures(results), remarks(calculator.description(), results)));
        results.tables().forEach(table -> sheets.add(of(table)));
        results.plots().forEach(plot -> sheets.add(of(plot)));
        return sheets;
    }

    /** One of the calculator's tables by its key, or the figures as {@code results}. */
    public static OutputTable named(Results results, String key) {
        Map<String, OutputTable> tables = new LinkedHashMap<>(Map.of("results", figures(results)));
        results.tables().forEach(table -> tables.put(table.key(), of(table)));
        if (!tables.containsKey(key)) {
            throw new InputException(
                    key, "is not a table of this calculator; it has " + String.join(", ", tables.keySet()));
        }
        return tables.get(key);
    }

    public static OutputTable of(ResultTable table) {
        OutputTable.Builder<List<Value>> builder = OutputTable.over(table.key(), table.rows());
        for (int index = 0; index < table.columns().size(); index++) {
            int column = index;
            Quantity quantity = table.columns().get(column);
            builder.column(quantity.key(), row -> cell(quantity, row.get(column)));
        }
        return builder.build();
    }

    private static OutputTable figures(Results results) {
        return OutputTable.over("results", results.figures())
                .column("key", figure -> figure.quantity().key())
                .column("section", Figure::section)
                .column("name", figure -> figure.quantity().title())
                .column("value", figure -> cell(figure.quantity(), figure.value()))
                .column("unit", figure -> figure.quantity().unit().symbol())
                .build();
    }

    private static OutputTable inputs(Values values) {
        return OutputTable.over("inputs", values.inputs())
                .column("key", Input::key)
                .column("name", Input::title)
                .column("value", input -> input instanceof NumberInput number ? values.get(number) : values.text(input))
                .column(
                        "unit",
                        input -> input instanceof NumberInput number
                                ? number.quantity().unit().symbol()
                                : "")
                .build();
    }

    private static OutputTable remarks(Description about, Results results) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("calculator", about.title()), List.of("source", about.source())));
        results.findings()
                .forEach(finding ->
                        rows.add(List.of(finding.kind().name().toLowerCase(Locale.ROOT), finding.message())));
        about.caveats().forEach(caveat -> rows.add(List.of("assumption", caveat)));
        return OutputTable.of("remarks", List.of("kind", "text"), rows);
    }

    /** One row for each point or bar. */
    static OutputTable of(Plot plot) {
        List<List<?>> rows = new ArrayList<>();
        if (plot instanceof BarPlot bars) {
            for (BarPlot.Bars each : bars.bars()) {
                for (int bar = 0; bar < each.values().size(); bar++) {
                    rows.add(List.of(
                            each.name(),
                            bars.categories().get(bar),
                            each.values().get(bar)));
                }
            }
            return OutputTable.of(
                    plot.title(), List.of("series", "category", bars.value().label()), rows);
        }
        XyPlot xy = (XyPlot) plot;
        List<String> headers =
                new ArrayList<>(List.of("series", xy.x().label(), xy.y().label()));
        if (xy.secondY() != null) {
            headers.add(xy.secondY().label());
        }
        for (Series series : xy.series()) {
            for (int point = 0; point < series.size(); point++) {
                Double y = Double.isNaN(series.y(point)) ? null : series.y(point);
                boolean right = series.isOnSecondAxis();
                rows.add(OutputTable.cells(series.name(), series.x(point), right ? null : y, right ? y : null)
                        .subList(0, headers.size()));
            }
        }
        return OutputTable.of(plot.title(), headers, rows);
    }

    /** A number in the quantity's unit without the noise of converting it, words, or null. */
    static @Nullable Object cell(Quantity quantity, Value value) {
        if (value instanceof Value.Amount amount) {
            return Numbers.tidy(quantity.unit().fromSi(amount.si()));
        }
        return value instanceof Value.Words words ? words.text() : null;
    }
}
