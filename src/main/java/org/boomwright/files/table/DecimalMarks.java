package org.boomwright.files.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Settles whether 1,250 or 1.250 in one column is 1.25 or 1250, once the whole table has been seen. */
final class DecimalMarks {
    /** A doubtful number this many times smaller than all the sure ones of its column is not believed. */
    private static final double OUT_OF_LINE = 100;

    private static final class Doubt {
        final String firstPlace;
        final String firstText;
        final BitSet rows = new BitSet();
        double largest;

        Doubt(String firstPlace, String firstText) {
            this.firstPlace = firstPlace;
            this.firstText = firstText;
        }
    }

    private enum Reading {
        DECIMALS,
        GUESSED_DECIMALS,
        THOUSANDS,
        UNKNOWN
    }

    private final Map<Character, Doubt> doubts = new TreeMap<>();
    private final Set<Character> proven = new HashSet<>();
    private final char delimiter;
    private final boolean scaleMatters;
    private boolean hasUngroupedThousands;
    private double smallestSure = Double.POSITIVE_INFINITY;
    private double largestSure;

    /** Where only the ratios within the column count, a thousandfold of all its numbers does no harm. */
    DecimalMarks(char delimiter, boolean scaleMatters) {
        this.delimiter = delimiter;
        this.scaleMatters = scaleMatters;
    }

    /** The decimal marks of those cells that can be read in only one way. */
    Set<Character> proven() {
        return proven;
    }

    void learn(WrittenNumber written, int index, String cell, Supplier<String> place) {
        hasUngroupedThousands |= written.ungrouped();
        if (written.ambiguous()) {
            Doubt doubt = doubts.computeIfAbsent(written.mark(), mark -> new Doubt(place.get(), cell));
            doubt.rows.set(index);
            doubt.largest = Math.max(doubt.largest, Math.abs(written.value()));
            return;
        }
        if (written.mark() != 0) {
            proven.add(written.mark());
        }
        learnSize(written.value());
    }

    /** A cell that a workbook stores as a number says nothing about marks, but shows the size of the column's values. */
    void learnSize(double value) {
        if (value != 0) {
            smallestSure = Math.min(smallestSure, Math.abs(value));
            largestSure = Math.max(largestSure, Math.abs(value));
        }
    }

    /** Multiplies the numbers that turn out to be thousands. */
    void settle(double[] numbers, Set<Character> tableMarks, ColumnChoices choices, Consumer<String> guesses) {
        doubts.forEach((mark, doubt) -> {
            char chosen = choices.decimalMark();
            Reading reading = chosen == 0
                    ? reading(mark, doubt, tableMarks)
                    : chosen == mark ? Reading.DECIMALS : Reading.THOUSANDS;
            double decimal = numbers[doubt.rows.nextSetBit(0)];
            if (reading == Reading.THOUSANDS) {
                doubt.rows.stream().forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
            }
            if (chosen != 0 || reading == Reading.DECIMALS) {
                return;
            }
            choices.doubtDecimalMark();
            if (reading == Reading.UNKNOWN) {
                throw new InputException(
                        doubt.firstPlace, Numbers.ambiguity(Spelling.quoted(doubt.firstText), decimal));
            }
            boolean thousands = reading == Reading.THOUSANDS;
            guesses.accept(Spelling.quoted(doubt.firstText) + " (" + doubt.firstPlace + ") was read as "
                    + Numbers.plain(thousands ? decimal * 1000 : decimal) + ", not as "
                    + Numbers.plain(thousands ? decimal : decimal * 1000));
        });
    }

    private Reading reading(char mark, Doubt doubt, Set<Character> tableMarks) {
        boolean alone = largestSure == 0;
        if (proven.equals(Set.of(mark))) {
            return Reading.DECIMALS;
        }
        boolean outOfLine = !alone && smallestSure > OUT_OF_LINE * doubt.largest;
        if (proven.isEmpty() && tableMarks.equals(Set.of(mark))) {
            return outOfLine ? Reading.UNKNOWN : Reading.DECIMALS;
        }
        // Whoever groups thousands does so throughout a column, and with one decimal mark throughout the table.
        if (tableMarks.size() == 1 && !tableMarks.contains(mark) && !hasUngroupedThousands) {
            return Reading.THOUSANDS;
        }
        if (!tableMarks.isEmpty() || doubts.size() > 1) {
            return Reading.UNKNOWN;
        }
        if (mark != (delimiter == ';' ? ',' : '.')) {
            return !scaleMatters && !hasUngroupedThousands && (alone || outOfLine)
                    ? Reading.THOUSANDS
                    : Reading.UNKNOWN;
        }
        boolean fitsAsDecimals = alone ? !scaleMatters : largestSure < OUT_OF_LINE || hasUngroupedThousands;
        return !outOfLine && (delimiter == ',' || fitsAsDecimals) ? Reading.GUESSED_DECIMALS : Reading.UNKNOWN;
    }
}
