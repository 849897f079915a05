package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one wanted column. Numbers take eight bytes each, with NaN for an empty cell. */
final class ColumnValues {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—]{1,3}|n/?a|#n/a|[-+]?nan|null|none");

    private final Layout layout;
    private final Column column;
    private final Heading heading;
    private final boolean inInches;
    private final double factor;
    private final @Nullable Clock clock;
    private final DecimalMarks marks;
    private final List<String> texts = new ArrayList<>();
    private double[] numbers = new double[0];
    private int count;
    private @Nullable String unitInCells;

    ColumnValues(Layout layout, Column column, Heading heading) {
        this.layout = layout;
        this.column = column;
        this.heading = heading;
        this.inInches = heading.isInInches();
        this.clock = column.isTime() && layout.showsClock(heading) ? new Clock() : null;
        this.factor = clock != null ? 1 : layout.factor(column, heading);
        this.marks = new DecimalMarks(layout.source().delimiter(), !column.takesAnyUnit());
    }

    Column column() {
        return column;
    }

    Heading heading() {
        return heading;
    }

    /** What the file's numbers were multiplied by. */
    double factor() {
        return factor;
    }

    double[] numbers() {
        return numbers;
    }

    List<String> texts() {
        return texts;
    }

    Set<Character> provenMarks() {
        return marks.proven();
    }

    void add(RawRow row) {
        String cell = row.cell(heading.index());
        if (cell.isEmpty() && (!column.hasGaps() || column.isTime())) {
            throw fault(row, column.isNumeric() ? "is empty, but needs a number" : "is empty");
        }
        if (column.isNumeric()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, count + count / 2 + 16);
            }
            numbers[count] = clock == null ? number(row, cell) : time(row, cell, clock);
        } else {
            // A workbook types its cells, so an apostrophe there is part of the text.
            texts.add(layout.source().isWorkbook() ? cell : FormulaGuard.remove(cell));
        }
        count++;
    }

    private double time(RawRow row, String cell, Clock since) {
        double seconds = row.kind(heading.index()) == RawRow.Kind.DATE
                ? since.sinceFirst(Double.parseDouble(cell) * Clock.DAY)
                : since.seconds(cell);
        if (!Double.isFinite(seconds)) {
            throw fault(row, Spelling.quoted(cell) + " is not a time like those above it");
        }
        return seconds;
    }

    private double number(RawRow row, String cell) {
        RawRow.Kind kind = row.kind(heading.index());
        if (kind == RawRow.Kind.DATE) {
            throw fault(row, "holds a date or a time of day; format the cell as a number and check its value");
        }
        WrittenQuantity written = WrittenQuantity.parse(cell, inInches);
        if (written == null) {
            if (column.hasGaps()
                    && !column.isTime()
                    && (cell.isEmpty() || NO_VALUE.matcher(cell).matches())) {
                return Double.NaN;
            }
            throw notANumber(row, cell, "");
        }
        if (!hasColumnsUnit(written)) {
            throw column.takesAnyUnit()
                    ? fault(
                            row,
                            Spelling.quoted(cell)
                                    + " does not have the unit of the other cells; give the whole column in one unit")
                    : notANumber(row, cell, heading.unitText());
        }
        double value = written.number().value();
        if (!Double.isFinite(value * 1000 * factor)) {
            throw fault(row, Spelling.quoted(cell) + " is too large");
        }
        if (kind == RawRow.Kind.TEXT) {
            marks.learn(written.number(), count, cell, () -> layout.place(row.number(), heading));
        } else {
            marks.learnSize(value);
        }
        return value;
    }

    /** In a column of millimetres, "524 mm" is 524. But 1.2k and 900, or 12% and 0.15, must not be read side by side. */
    private boolean hasColumnsUnit(WrittenQuantity written) {
        String unit = written.unit();
        if (!column.takesAnyUnit()) {
            return unit.isEmpty() || (column.unit().isPresent() && Unit.same(unit, heading.unitText()));
        }
        if (unit.isEmpty()
                && (written.number().value() == 0 || (unitInCells != null && WrittenQuantity.isMoney(unitInCells)))) {
            return true;
        }
        String own = layout.header().states(heading, unit) ? "" : unit;
        if (unitInCells == null || (unitInCells.isEmpty() && WrittenQuantity.isMoney(own))) {
            unitInCells = own;
        }
        return own.equals(unitInCells) || Unit.same(own, unitInCells);
    }

    /** Settles the doubtful cells by the decimal marks proven in the table, and converts the unit. */
    void finish(Set<Character> tableMarks, Consumer<String> guesses) {
        if (column.isNumeric()) {
            numbers = Arrays.copyOf(numbers, count);
            marks.settle(numbers, tableMarks, layout.choices(), guesses);
            if (factor != 1) {
                Arrays.setAll(numbers, row -> numbers[row] * factor);
            }
        }
    }

    private InputException notANumber(RawRow row, String cell, String unit) {
        return fault(
                row,
                Spelling.quoted(cell) + " is not a number" + (unit.isEmpty() ? "" : " in " + unit)
                        + "; write it like 1250 or 1.5");
    }

    private InputException fault(RawRow row, String problem) {
        return new InputException(layout.place(row.number(), heading), problem);
    }
}
