package org.boomwright.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.jspecify.annotations.Nullable;

/**
 * The wanted columns of a CSV, TSV or XLSX file, checked and in the wanted units. Every fault names the file, the row as
 * a spreadsheet numbers it, and the column.
 *
 * <pre>{@code
 * Table table = Table.read(file, Column.text("id"), Column.number("bore_mm"), Column.text("note").optional());
 * List<Part> parts = table.map(row -> new Part(row.text("id"), row.positive("bore_mm") / 1000));
 * }</pre>
 */
public final class Table {
    static final int LARGEST_FILE_BYTES = 256 << 20;

    static final int MOST_ROWS = 2_000_000;

    private final String fileName;
    private final Layout layout;
    private final List<String> wantedNames;
    private final Map<String, ColumnValues> columns = new HashMap<>();
    private final int[] rowNumbers;
    private final List<String> notes;

    Table(Layout layout, List<Column> wanted, List<ColumnValues> found, int[] rowNumbers, List<String> notes) {
        this.notes = List.copyOf(notes);
        this.fileName = layout.file().name();
        this.layout = layout;
        this.wantedNames = wanted.stream().map(Column::name).toList();
        this.rowNumbers = rowNumbers;
        for (ColumnValues values : found) {
            ColumnValues twin = columns.put(values.column().name(), values);
            if (twin != null && twin.heading().index() != values.heading().index()) {
                throw new InputException(
                        layout.place(layout.header().number(), values.heading()),
                        "appears twice; rename or remove one");
            }
        }
    }

    public static Table read(InputFile file, Column... columns) {
        return read(file, List.of(columns));
    }

    /** A header with no rows below it gives an empty table: see {@link #requireRows}. */
    public static Table read(InputFile file, List<Column> columns) {
        return read(file, columns, heading -> false);
    }

    /** No note names the unread columns that are {@code expected}, such as the results in a table that Boomwright wrote. */
    public static Table read(InputFile file, List<Column> columns, Predicate<Heading> expected) {
        return file.reading(() -> new TableReader(Layout.find(file, columns), columns, expected, row -> false).read());
    }

    public int size() {
        return rowNumbers.length;
    }

    public Table requireRows() {
        if (size() == 0) {
            throw new InputException(fileName, "has a header but no rows below it");
        }
        return this;
    }

    /** Refuses times, in seconds, that do not rise from row to row. */
    public void requireRising(String column) {
        double[] time = numbers(column);
        for (int index = 1; index < time.length; index++) {
            if (time[index] <= time[index - 1]) {
                String problem = "must be later than the " + Numbers.plain(time[index - 1])
                        + " s of the row before, but is " + Numbers.plain(time[index]) + " s";
                throw row(index).fault(column, problem);
            }
        }
    }

    /** What was skipped or guessed (columns, rows, a code page, a decimal mark), to be shown to the user as warnings. */
    public List<String> notes() {
        return notes;
    }

    /** The head of the file's column that was read for this one. */
    public Optional<Heading> heading(String column) {
        return Optional.ofNullable(find(column)).map(ColumnValues::heading);
    }

    /** What a column's numbers were multiplied by to be in the wanted unit. */
    public double factor(String column) {
        ColumnValues values = find(column);
        return values == null ? 1 : values.factor();
    }

    /** Whether the file has this optional column. */
    public boolean has(String column) {
        return find(column) != null;
    }

    /** A whole column, NaN where an optional cell is empty. Logs are long, so this is the table's own array. */
    public double[] numbers(String column) {
        ColumnValues values = find(column);
        if (values == null) {
            throw new InputException(fileName, "has no column " + column);
        }
        return values.numbers();
    }

    /** A row by its position among the data rows, from 0. */
    public Row row(int index) {
        return new Row(index);
    }

    public List<Row> rows() {
        return IntStream.range(0, size()).mapToObj(Row::new).toList();
    }

    /** Turns each row into a value. A fault that the reader throws is located in its row. */
    public <T> List<T> map(Function<Row, T> reader) {
        return rows().stream()
                .map(row -> {
                    try {
                        return reader.apply(row);
                    } catch (InputException e) {
                        throw e.place().startsWith(row.place()) ? e : e.within(row.place());
                    }
                })
                .toList();
    }

    private @Nullable ColumnValues find(String column) {
        ColumnValues values = columns.get(column);
        if (values == null && !wantedNames.contains(column)) {
            throw new IllegalArgumentException("The column " + column + " was not asked for");
        }
        return values;
    }

    /** One data row; its cells are named as the wanted {@link Column}s are. */
    public final class Row {
        private final int index;

        private Row(int index) {
            this.index = index;
        }

        /** As a spreadsheet numbers its rows. */
        public int number() {
            return rowNumbers[index];
        }

        public String place() {
            return fileName + ", " + layout.source().place(rowNumbers[index]);
        }

        public String place(String column) {
            ColumnValues values = find(column);
            return place() + ", column "
                    + (values == null ? column : values.heading().label());
        }

        /** A fault in one of this row's cells, to be thrown. */
        public InputException fault(String column, String problem) {
            return new InputException(place(column), problem);
        }

        /** Empty where an optional column or cell is. */
        public String text(String column) {
            ColumnValues values = find(column);
            return values == null ? "" : values.texts().get(index);
        }

        public OptionalDouble optionalNumber(String column) {
            ColumnValues values = find(column);
            return values == null || Double.isNaN(values.numbers()[index])
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(values.numbers()[index]);
        }

        public double number(String column) {
            return optionalNumber(column).orElseThrow(() -> fault(column, "is empty, but needs a number"));
        }

        public double positive(String column) {
            double value = number(column);
            return value > 0 ? value : Require.positive(place(column), value);
        }

        public double between(String column, double lowest, double highest) {
            double value = number(column);
            return value >= lowest && value <= highest ? value : Require.between(place(column), value, lowest, highest);
        }

        public int integer(String column, int lowest, int highest) {
            double value = between(column, lowest, highest);
            if (value != Math.rint(value)) {
                throw fault(column, "must be a whole number, but is " + Numbers.plain(value));
            }
            return (int) value;
        }
    }
}
