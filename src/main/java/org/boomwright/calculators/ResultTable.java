package org.boomwright.calculators;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Rows of results.
 *
 * @param key the name in files and on the command line
 * @param chooses an input whose options stand in the first column, so that picking a row sets it
 */
public record ResultTable(
        String key, String title, List<Quantity> columns, List<List<Value>> rows, Optional<ChoiceInput> chooses) {
    public ResultTable {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Value> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row of " + key + " does not match its columns");
            }
        }
    }

    public static ResultTable of(String key, String title, List<Quantity> columns, List<List<Value>> rows) {
        return new ResultTable(key, title, columns, rows, Optional.empty());
    }

    /** A row of numbers in SI units. */
    public static List<Value> row(double... si) {
        return Arrays.stream(si).mapToObj(Value::of).toList();
    }

    public ResultTable choosing(ChoiceInput input) {
        return new ResultTable(key, title, columns, rows, Optional.of(input));
    }
}
