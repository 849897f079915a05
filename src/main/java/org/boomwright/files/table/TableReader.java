package org.boomwright.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** Streams the rows below a header into the wanted columns, and notes what it skips or guesses. */
final class TableReader {
    private static final int MOST_CELLS = 30_000_000;
    private static final int MOST_TEXT_CELLS = 2_000_000;
    private static final int HEADINGS_IN_A_MESSAGE = 30;

    /** Where more optional columns are absent, they are not merely misnamed. */
    private static final int FEW_ABSENT = 2;

    private static final Pattern TOTAL =
            Pattern.compile("(?iu)((grand |sub)?totals?|sum|average|mean|summe|gesamt|suma|ukupno|итого|合计):?");

    private final Layout layout;
    private final List<Column> wanted;
    private final Predicate<RawRow> leftOut;
    private final List<ColumnValues> columns = new ArrayList<>();
    private final IntStream.Builder rowNumbers = IntStream.builder();
    private final Remarks remarks = new Remarks();
    private final boolean recording;
    private final boolean needsNumbers;
    private final int firstRow;
    private final int fewestCells;
    private final long mostRows;
    private int rowCount;
    /** Why the last rows seen cannot be read. That is no fault if they turn out to end the file. */
    private @Nullable InputException unlessLast;

    /** The caller answers for the unread columns that are {@code expected}, and for the rows that are {@code leftOut}. */
    TableReader(Layout layout, List<Column> wanted, Predicate<Heading> expected, Predicate<RawRow> leftOut) {
        this.layout = layout;
        this.wanted = wanted;
        this.leftOut = leftOut;
        recording = wanted.stream().anyMatch(Column::isTime);
        needsNumbers = wanted.stream().anyMatch(column -> column.isNumeric() && !column.isOptional());
        Matches matches = new Matches(layout.headings(), wanted, layout.choices(), layout::holdsValues);
        layout.choices().saw(TableView.of(layout, wanted, matches));
        refuseMissing(matches);
        wanted.forEach(column -> take(column, matches));
        noteUnread(matches, expected);
        firstRow = firstRowOfNumbers();
        fewestCells = layout.source().isWorkbook() ? 0 : fewestCells();
        RawRow titles = layout.header().titles();
        if (recording && fewestCells > 0 && layout.dataSample().stream().allMatch(row -> row.size() < titles.width())) {
            remarks.add(
                    "the header has more titles than any row has cells, so check that each stands over its own numbers",
                    "row " + titles.number());
        }
        long texts =
                columns.stream().filter(values -> !values.column().isNumeric()).count();
        mostRows = Math.min(MOST_CELLS / Math.max(1, columns.size()), MOST_TEXT_CELLS / Math.max(1, texts));
    }

    Table read() throws IOException {
        layout.source().scan(row -> {
            if (layout.isData(row)) {
                visit(row);
            }
            return true;
        });
        if (unlessLast != null && rowCount == 0) {
            throw unlessLast;
        }
        Set<Character> marks = new HashSet<>();
        columns.forEach(values -> marks.addAll(values.provenMarks()));
        if (marks.isEmpty()) {
            marks.addAll(marksInOtherColumns());
        }
        columns.forEach(values -> values.finish(marks, guess -> remarks.add("the decimal mark was guessed", guess)));
        layout.choices().read(rowCount);
        List<String> notes = new ArrayList<>(layout.source().notes());
        notes.addAll(remarks.sentences(layout.file().name()));
        return new Table(layout, wanted, columns, rowNumbers.build().toArray(), notes);
    }

    private void noteUnread(Matches matches, Predicate<Heading> expected) {
        for (Heading heading : matches.unread()) {
            if (!expected.test(heading)
                    && layout.dataSample().stream()
                            .anyMatch(row -> !row.cell(heading.index()).isEmpty())) {
                remarks.add(
                        "these columns were not read",
                        heading.title().isEmpty() ? "column " + heading.label() : Spelling.quoted(heading.title()));
            }
        }
        List<Column> absent = wanted.stream()
                .filter(column -> matches.of(column).isEmpty() && column.unit().isPresent())
                .toList();
        if (absent.size() <= FEW_ABSENT) {
            absent.forEach(column -> matches.unread().stream()
                    .filter(heading -> column.unitOf(heading).isPresent())
                    .forEach(heading -> remarks.add(
                            column.name() + " is left empty; rename or assign a column if it is one of these",
                            Spelling.quoted(heading.title()))));
        }
    }

    private void take(Column column, Matches matches) {
        List<Heading> headings = matches.of(column);
        if (headings.size() > 1) {
            throw headerFault("columns " + (headings.get(0).index() + 1) + " and "
                    + (headings.get(1).index() + 1) + " could both be " + column.name()
                    + "; rename or remove one");
        }
        for (Heading heading : headings) {
            columns.add(new ColumnValues(layout, column, heading));
            if (matches.isGuessed(column)) {
                remarks.add(
                        "columns were recognised by their words",
                        Spelling.quoted(heading.title()) + " as " + column.label());
            }
        }
    }

    private void visit(RawRow row) {
        if (row.isHidden()) {
            remarks.add(Remarks.HIDDEN, row);
        } else if (leftOut.test(row)) {
            return;
        } else if (TOTAL.matcher(row.cell(0)).matches()) {
            remarks.add("totals were passed over", row);
        } else if (row.number() < firstRow) {
            remarks.add("rows of words below the header were passed over", row);
        } else if (needsNumbers && !hasValue(row)) {
            holdBack("rows without numbers at the end were passed over", row);
        } else if (unlessLast != null) {
            throw unlessLast;
        } else if (recording && row.size() < fewestCells) {
            holdBack("the last line is cut off, and was passed over", row);
        } else {
            add(row);
        }
    }

    private void holdBack(String remark, RawRow row) {
        if (unlessLast == null) {
            unlessLast = isMiscounted(row)
                    ? layout.miscounted(row)
                    : layout.source().fault(row.number(), "holds no number; fill it in, or remove it");
        }
        remarks.add(remark, row);
    }

    private void add(RawRow row) {
        if (++rowCount > mostRows) {
            String limit = rowCount > Table.MOST_ROWS
                    ? Table.MOST_ROWS + " rows"
                    : mostRows + " rows for " + columns.size() + " columns";
            throw layout.source().fault(row.number(), "is past the limit of " + limit + "; split the file");
        }
        if (isMiscounted(row)) {
            throw layout.miscounted(row);
        }
        for (ColumnValues values : columns) {
            values.add(row);
        }
        rowNumbers.add(row.number());
    }

    private boolean isMiscounted(RawRow row) {
        return row.size() < fewestCells || layout.isTooWide(row);
    }

    private static boolean hasValue(RawRow row) {
        for (int i = row.size() - 1; i >= 0; i--) {
            if (row.isValue(i)) {
                return true;
            }
        }
        return false;
    }

    /** A logger's settings may have a few numbers among them, but then more rows of words follow. */
    private int firstRowOfNumbers() {
        List<RawRow> rows = layout.dataSample();
        int first = 0;
        int words = 0;
        for (int i = 0; needsNumbers && i < rows.size() - 1; i++) {
            RawRow row = rows.get(i);
            boolean settings = !hasValue(row) || (recording && isMostlyWords(row));
            words += settings ? 1 : 0;
            if (settings && (recording ? words * 2 > i + 1 : words == i + 1)) {
                first = i + 1;
            }
        }
        return first == 0 ? 0 : rows.get(first).number();
    }

    /** Among the cells of the wanted columns. */
    private boolean isMostlyWords(RawRow row) {
        return columns.stream()
                        .map(values -> values.heading().index())
                        .filter(at -> !row.cell(at).isEmpty())
                        .mapToInt(at -> row.isValue(at) ? -1 : 1)
                        .sum()
                > 0;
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
                            .noneMatch(values -> values.column().isNumeric()
                                    && values.heading().index() == i))
                    .mapToObj(i -> WrittenNumber.parse(row.cell(i)))
                    .filter(number -> number != null && number.mark() != 0 && !number.ambiguous())
                    .forEach(number -> marks.add(number.mark()));
        }
        return marks;
    }

    private void refuseMissing(Matches matches) {
        boolean assigning = layout.file().choices().isPresent();
        List<String> missing = wanted.stream()
                .filter(column -> !column.isOptional() && matches.of(column).isEmpty())
                .map(column -> assigning ? column.label() : column.name())
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        String found = layout.header().headings().stream()
                .limit(HEADINGS_IN_A_MESSAGE)
                .map(heading -> Spelling.quoted(heading.title()))
                .collect(Collectors.joining(", "));
        throw headerFault((missing.size() == 1
                        ? "the column " + missing.get(0) + " is"
                        : "the columns " + String.join(assigning ? "; " : ", ", missing) + " are")
                + " missing; "
                + (layout.header().isAbsent() ? "the file has no header" : "the header has " + found));
    }

    private InputException headerFault(String problem) {
        return layout.source().fault(Math.max(1, layout.header().number()), problem);
    }
}
