package org.boomwright.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.files.table.OutputTable;
import org.jspecify.annotations.Nullable;

/** Builds a table with a column for each item, such as a variant, and a row for each figure. */
public final class SideBySide<T> {
    private final String name;
    private final List<T> items;
    private final List<String> headers;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    /** The corner is the header of the rows' labels. */
    public SideBySide(String name, String corner, List<T> items, Function<T, String> header) {
        this.name = name;
        this.items = items;
        headers = Stream.concat(Stream.of(corner), items.stream().map(header)).toList();
    }

    /** The unit may be empty. */
    public SideBySide<T> row(String label, String unit, OutputTable.CellOf<T> cell) {
        List<@Nullable Object> row = new ArrayList<>(List.of(unit.isEmpty() ? label : label + " (" + unit + ")"));
        items.forEach(item -> row.add(cell.apply(item)));
        rows.add(row);
        return this;
    }

    public OutputTable build() {
        return OutputTable.of(name, headers, rows);
    }
}
