package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Collects the cells of one wanted column. Numbers take eight bytes each, with NaN for an empty cell. */
final class ColumnValues {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—]|n/?a|#n/a|nan|null");

    /** The cells like 1,250 with one mark, which are settled only when the whole table has been seen. */
    private record Doubt(String firstPlace, String firstText, BitSet rows) {}

    private final Layout layout;
    private final Column column;
    private final Heading heading;
    private final double factor;
    private final List<String> texts = new ArrayList<>();
    private final Map<Character, Doubt> doubts = new HashMap<>();
    private final Set<Character> provenMarks = new HashSet<>();
    private double[] numbers = new double[0];
    private int count;
    private boolean hasUngroupedThousands;
    private boolean hasWholeHundreds;

    ColumnValues(Layout layout, Column column, Heading heading) {
        this.layout = layout;
        this.column = column;
        this.heading = heading;
        this.factor = layout.header()
                .factor(column, heading, layout.place(layout.header().titles().number(), heading));
    }

    Column column() {
        return column;
    }

    Heading heading() {
        return heading;
    }

    double[] numbers() {
        return numbers;
    }

    List<String> texts() {
        return texts;
    }

    /** The decimal marks of those cells that can be read in only one way. */
    Set<Character> provenMarks() {
        return provenMarks;
    }

    void add(RawRow row) {
        String cell = row.cell(heading.index());
        if (cell.isEmpty() && !column.isOptional()) {
            throw fault(row, column.isNumeric() ? "is empty, but needs a number" : "is empty");
        }
        if (column.isNumeric()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, count + count / 2 + 16);
            }
            numbers[count] = number(row, cell);
        } else {
            // A workbook types its cells, so an apostrophe there is part of the text.
            texts.add(layout.source().delimiter() == 0 ? cell : FormulaGuard.remove(cell));
        }
        count++;
    }

    private double number(RawRow row, String cell) {
        RawRow.Kind kind = row.kind(heading.index());
        if (kind == RawRow.Kind.DATE) {
            throw fault(row, "holds a date or a time of day; format the cell as a number and check its value");
        }
        WrittenNumber written = WrittenNumber.parse(withoutOwnUnit(cell));
        if (written == null) {
            if (column.isOptional() && (cell.isEmpty() || NO_VALUE.matcher(cell).matches())) {
                return Double.NaN;
            }
            throw fault(row, Spelling.quoted(cell) + " is not a number; write it like 1250 or 1.5");
        }
        if (!Double.isFinite(written.value() * factor)) {
            throw fault(row, Spelling.quoted(cell) + " is too large");
        }
        if (kind == RawRow.Kind.TEXT) {
            learnFrom(written, row, cell);
        }
        return written.value();
    }

    /** In a column of millimetres, "524 mm" is 524. */
    private String withoutOwnUnit(String cell) {
        int end = cell.length();
        while (end > 0 && !Character.isDigit(cell.charAt(end - 1))) {
            end--;
        }
        boolean ownUnit = end < cell.length()
                && heading.unit().isPresent()
                && heading.unit().equals(Unit.named(cell.substring(end)));
        return ownUnit ? cell.substring(0, end) : cell;
    }

    private void learnFrom(WrittenNumber written, RawRow row, String cell) {
        hasUngroupedThousands |= written.ungrouped();
        if (written.ambiguous()) {
            doubts.computeIfAbsent(
                            written.mark(), mark -> new Doubt(layout.place(row.number(), heading), cell, new BitSet()))
                    .rows()
                    .set(count);
        } else if (written.mark() != 0) {
            provenMarks.add(written.mark());
        } else {
            hasWholeHundreds |= Math.abs(written.value()) >= 100;
        }
    }

    /** Settles the doubtful cells by the decimal marks proven in the table, and converts the unit. */
    void finish(Set<Character> tableMarks) {
        if (!column.isNumeric()) {
            return;
        }
        numbers = Arrays.copyOf(numbers, count);
        doubts.forEach((mark, doubt) -> {
            if (separatesThousands(mark, doubt, tableMarks)) {
                doubt.rows().stream().forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
            }
        });
        if (factor != 1) {
            Arrays.setAll(numbers, row -> numbers[row] * factor);
        }
    }

    private boolean separatesThousands(char mark, Doubt doubt, Set<Character> tableMarks) {
        Set<Character> marks = provenMarks.isEmpty() ? tableMarks : provenMarks;
        char delimiter = layout.source().delimiter();
        if (marks.equals(Set.of(mark))) {
            return false;
        }
        // Whoever groups thousands does so throughout a column, and with one decimal mark throughout the table.
        if (tableMarks.size() == 1 && !tableMarks.contains(mark) && !hasUngroupedThousands) {
            return true;
        }
        if (marks.isEmpty() && doubts.size() == 1) {
            boolean customary = mark == (delimiter == ';' ? ',' : '.');
            if (customary && (delimiter == ',' || !hasWholeHundreds || hasUngroupedThousands)) {
                return false;
            }
        }
        double decimal = numbers[doubt.rows().nextSetBit(0)];
        throw new InputException(
                doubt.firstPlace(),
                Spelling.quoted(doubt.firstText()) + " could mean " + Numbers.plain(decimal) + " or "
                        + Numbers.plain(decimal * 1000) + "; write it as " + Numbers.fixed(decimal, 4) + " or "
                        + Numbers.plain(decimal * 1000));
    }

    private InputException fault(RawRow row, String problem) {
        return new InputException(layout.place(row.number(), heading), problem);
    }
}
