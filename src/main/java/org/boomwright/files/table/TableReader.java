package org.boomwright.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;

/** Streams the rows below a header into the wanted columns. */
final class TableReader {
    private static final int MOST_CELLS = 30_000_000;
    private static final int MOST_TEXT_CELLS = 2_000_000;
    private static final int HEADINGS_IN_A_MESSAGE = 30;

    private final Layout layout;
    private final List<Column> wanted;
    private final List<ColumnValues> columns = new ArrayList<>();
    private final IntStream.Builder rowNumbers = IntStream.builder();
    private final int fewestCells;
    private final int mostCells;
    private final long mostRows;
    private int rowCount;

    TableReader(Layout layout, List<Column> wanted) {
        this.layout = layout;
        this.wanted = wanted;
        Map<Column, List<Heading>> matches = layout.header().match(wanted);
        refuseMissing(matches);
        matches.forEach((column, headings) -> {
            if (headings.size() > 1) {
                throw new InputException(
                        headerPlace(),
                        "columns " + (headings.get(0).index() + 1) + " and "
                                + (headings.get(1).index() + 1) + " could both be " + column.name()
                                + "; rename or remove one");
            }
            columns.add(new ColumnValues(layout, column, headings.get(0)));
        });
        boolean addressed = layout.source().delimiter() == 0;
        fewestCells = addressed ? 0 : fewestCells();
        mostCells = addressed ? Integer.MAX_VALUE : layout.header().titles().size();
        long texts =
                columns.stream().filter(values -> !values.column().isNumeric()).count();
        mostRows = Math.min(MOST_CELLS / Math.max(1, columns.size()), MOST_TEXT_CELLS / Math.max(1, texts));
    }

    Table read() throws IOException {
        layout.source().scan(row -> {
            if (layout.isData(row)) {
                add(row);
            }
            return true;
        });
        Set<Character> marks = new HashSet<>();
        columns.forEach(values -> marks.addAll(values.provenMarks()));
        if (marks.isEmpty()) {
            marks.addAll(marksInOtherColumns());
        }
        columns.forEach(values -> values.finish(marks));
        return new Table(layout, wanted, columns, rowNumbers.build().toArray());
    }

    private void add(RawRow row) {
        if (++rowCount > mostRows) {
            throw rowCount > Table.MOST_ROWS
                    ? Table.tooLong(layout.source().place(row.number()))
                    : new InputException(
                            layout.source().place(row.number()),
                            "is past the limit of " + mostRows + " rows for " + columns.size()
                                    + " columns; split the file");
        }
        if (row.size() < fewestCells || row.width() > mostCells) {
            String hint = row.size() > mostCells && layout.source().delimiter() == ','
                    ? "; numbers with decimal commas need quotes, or semicolons between the cells"
                    : "";
            throw new InputException(
                    layout.source().place(row.number()),
                    "has " + row.size() + (row.size() == 1 ? " cell" : " cells") + ", but the header has "
                            + layout.header().headings().size() + hint);
        }
        for (ColumnValues values : columns) {
            values.add(row);
        }
        rowNumbers.add(row.number());
    }

    /** A row may leave off trailing remarks. If it is short of a number, any of its cells may have slipped. */
    private int fewestCells() {
        int fewest = 0;
        for (RawRow row : layout.dataSample()) {
            int lastNumber = row.filled().filter(row::isNumber).max().orElse(-1);
            fewest = Math.max(fewest, lastNumber + 1);
        }
        return Math.min(fewest, layout.header().titles().width());
    }

    private Set<Character> marksInOtherColumns() {
        Set<Character> marks = new HashSet<>();
        for (RawRow row : layout.dataSample()) {
            row.filled()
                    .filter(i -> row.kind(i) == RawRow.Kind.TEXT)
                    .filter(i -> columns.stream()
                            .noneMatch(values -> values.heading().index() == i))
                    .mapToObj(i -> WrittenNumber.parse(row.cell(i)))
                    .filter(number -> number != null && number.mark() != 0 && !number.ambiguous())
                    .forEach(number -> marks.add(number.mark()));
        }
        return marks;
    }

    private void refuseMissing(Map<Column, List<Heading>> matches) {
        List<String> missing = wanted.stream()
                .filter(column -> !column.isOptional() && !matches.containsKey(column))
                .map(Column::name)
                .toList();
        if (!missing.isEmpty()) {
            List<String> found = layout.header().headings().stream()
                    .limit(HEADINGS_IN_A_MESSAGE)
                    .map(heading -> Spelling.quoted(heading.title()))
                    .toList();
            throw new InputException(
                    headerPlace(),
                    (missing.size() == 1
                                    ? "the column " + missing.get(0) + " is"
                                    : "the columns " + String.join(", ", missing) + " are")
                            + " missing; the header has " + String.join(", ", found));
        }
    }

    private String headerPlace() {
        return layout.source().place(layout.header().titles().number());
    }
}
