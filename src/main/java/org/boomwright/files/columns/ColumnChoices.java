package org.boomwright.files.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a user has decided about one file's columns, and what the table reader last saw in it. This travels with the
 * {@code InputFile}, so every reader of tables obeys the user and feeds a preview without knowing of either.
 */
public final class ColumnChoices {
    /**
     * Where a wanted column is.
     *
     * @param column a title as in the file, a position such as {@code #3}, or empty for no column
     * @param unit empty to take the unit that the file states
     */
    public record Choice(String column, String unit) {
        public static final Choice NONE = new Choice("", "");

        /** The index counts from 0. */
        public static Choice at(int index, String unit) {
            return new Choice("#" + (index + 1), unit);
        }
    }

    /**
     * A column that the reader wants.
     *
     * @param units those that it can convert; none for text and plain numbers
     * @param index of the file's column that was taken, or -1
     * @param unit the one of {@code units} that was taken, or empty
     * @param firstValue in the reader's own unit, where a wrong column or unit stands out; may be empty
     */
    public record Wanted(
            String name,
            String label,
            boolean optional,
            List<String> units,
            int index,
            String unit,
            String firstValue) {}

    /** The file's titles and first rows, and what was taken from them. */
    public record View(List<String> titles, List<List<String>> rows, List<Wanted> wanted) {}

    private final Map<String, Choice> choices = new HashMap<>();
    private char decimalMark;
    private boolean markInDoubt;
    private @Nullable View view;
    private int rowsRead;

    public ColumnChoices choose(String name, Choice choice) {
        choices.put(name, choice);
        return this;
    }

    public Optional<Choice> chosen(String name) {
        return Optional.ofNullable(choices.get(name));
    }

    /** Settles numbers such as 1,250. */
    public ColumnChoices chooseDecimalMark(char mark) {
        decimalMark = mark;
        return this;
    }

    /** 0 unless one was chosen. */
    public char decimalMark() {
        return decimalMark;
    }

    public void doubtDecimalMark() {
        markInDoubt = true;
    }

    /** Whether a number could be read in two ways. */
    public boolean isMarkInDoubt() {
        return markInDoubt;
    }

    public void saw(View seen) {
        view = seen;
    }

    /** Empty if the file was not read as a table, or has no rows at all. */
    public Optional<View> view() {
        return Optional.ofNullable(view);
    }

    public void read(int rows) {
        rowsRead = rows;
    }

    public int rowsRead() {
        return rowsRead;
    }
}
