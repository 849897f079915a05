package org.boomwright.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.files.columns.Cells;

/** One row of a file before its meaning is known: trimmed cells, and the number that a spreadsheet shows beside it. */
final class RawRow implements Cells {
    /** How a cell was stored. Only text depends on the writer's habits with commas and points. */
    enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    private final int number;
    private final String[] cells;
    private final Kind[] kinds;
    private boolean hidden;

    RawRow(int number, String[] cells, Kind... kinds) {
        this.number = number;
        this.cells = cells;
        this.kinds = kinds;
        Arrays.setAll(cells, i -> trimmed(cells[i]));
    }

    @Override
    public int number() {
        return number;
    }

    RawRow hiddenIf(boolean isHidden) {
        hidden = isHidden;
        return this;
    }

    boolean isHidden() {
        return hidden;
    }

    int size() {
        return cells.length;
    }

    @Override
    public double value(int index) {
        WrittenQuantity written = WrittenQuantity.parse(cell(index), false);
        return written == null ? Double.NaN : written.number().value();
    }

    @Override
    public String cell(int index) {
        return index < cells.length ? cells[index] : "";
    }

    List<String> cellsUnder(List<Heading> headings) {
        return headings.stream().map(heading -> cell(heading.index())).toList();
    }

    Kind kind(int index) {
        return index < kinds.length ? kinds[index] : Kind.TEXT;
    }

    /** The position after the last cell that holds something. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    IntStream filled() {
        return IntStream.range(0, cells.length).filter(i -> !cells[i].isEmpty());
    }

    String firstFilled() {
        return cell(filled().min().orElse(0));
    }

    int filledCount() {
        return (int) filled().count();
    }

    boolean isNumber(int index) {
        return kind(index) == Kind.NUMBER || WrittenNumber.parse(cell(index)) != null;
    }

    int numberCount() {
        return (int) filled().filter(this::isNumber).count();
    }

    boolean isTime(int index) {
        return kind(index) == Kind.DATE || Clock.shows(cell(index));
    }

    /** A number, with or without a unit, or a time. */
    boolean isValue(int index) {
        return WrittenQuantity.parse(cell(index), false) != null || isTime(index);
    }

    int valueCount() {
        return (int) filled().filter(this::isValue).count();
    }

    boolean isWords() {
        return valueCount() * 2 < filledCount();
    }

    boolean repeats(RawRow other) {
        return cell(0).equals(other.cell(0)) && Arrays.equals(cells, other.cells);
    }

    private static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Includes no-break and zero-width spaces, stray byte-order marks and the DOS end-of-file mark. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
