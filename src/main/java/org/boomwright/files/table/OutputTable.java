package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written by {@link Csv} or {@link Xlsx}. A cell is a number, text, or null; null, NaN and infinity are
 * written as empty cells. Rows are made as they are written, so a long log is never copied.
 */
public final class OutputTable {
    private final String name;
    private final List<String> headers;
    private final List<String> titles;
    private final int size;
    private final IntFunction<? extends List<?>> rows;

    private OutputTable(
            String name, List<String> headers, List<String> titles, int size, IntFunction<? extends List<?>> rows) {
        this.name = name;
        this.headers = List.copyOf(headers);
        this.titles = List.copyOf(titles);
        this.size = size;
        this.rows = rows;
    }

    /** The name becomes the sheet's name in a workbook. */
    public static OutputTable of(String name, List<String> headers, List<? extends List<?>> rows) {
        return of(name, headers, rows.size(), rows::get);
    }

    public static OutputTable of(String name, List<String> headers, int size, IntFunction<? extends List<?>> rows) {
        return new OutputTable(name, headers, headers, size, rows);
    }

    /** One row for each item: {@code OutputTable.over("Pins", pins).column("x_mm", Pin::x).build()}. */
    public static <T> Builder<T> over(String name, List<T> items) {
        return new Builder<>(name, items);
    }

    /** A row that, unlike {@code List.of}, may hold nulls. */
    public static List<@Nullable Object> cells(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    public String name() {
        return name;
    }

    public List<String> headers() {
        return headers;
    }

    /** The headers in plain words, for a workbook. */
    List<String> titles() {
        return titles;
    }

    public int size() {
        return size;
    }

    public List<?> row(int index) {
        List<?> row = rows.apply(index);
        if (row.size() != headers.size()) {
            throw new IllegalStateException(name + " has " + headers.size() + " headers but a row of " + row.size());
        }
        return row;
    }

    /** Gives an item's cell in one column, or null for none. */
    public interface CellOf<T> {
        @Nullable
        Object apply(T item);
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final String name;
        private final List<T> items;
        private final List<String> headers = new ArrayList<>();
        private final List<String> titles = new ArrayList<>();
        private final List<CellOf<T>> columns = new ArrayList<>();

        private Builder(String name, List<T> items) {
            this.name = name;
            this.items = items;
        }

        public Builder<T> column(String header, CellOf<T> cell) {
            return column(header, header, cell);
        }

        /** Programs read the header in a CSV file, and people the title in a workbook. */
        public Builder<T> column(String header, String title, CellOf<T> cell) {
            headers.add(header);
            titles.add(title);
            columns.add(cell);
            return this;
        }

        public OutputTable build() {
            List<CellOf<T>> cells = List.copyOf(columns);
            return new OutputTable(name, headers, titles, items.size(), index -> {
                List<@Nullable Object> row = new ArrayList<>();
                cells.forEach(cell -> row.add(cell.apply(items.get(index))));
                return row;
            });
        }
    }
}
