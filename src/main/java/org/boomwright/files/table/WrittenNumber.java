package org.boomwright.files.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number in a text cell, and what it tells about the writer's habits.
 *
 * @param value the number, taking a lone comma or point as the decimal mark
 * @param mark the decimal mark, or 0 for a whole number
 * @param ambiguous whether that mark could also separate thousands, as in 1,250
 * @param ungrouped whether it has four or more whole digits with nothing between the thousands
 */
record WrittenNumber(double value, char mark, boolean ambiguous, boolean ungrouped) {
    private static final int LONGEST = 60;
    private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d{1,3}");
    private static final Pattern GROUPED = Pattern.compile(
            "([+-]?[1-9]\\d{0,2}([.,'’ \\u00a0\\u2009\\u202f])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d+))?");

    static WrittenNumber exactly(double value) {
        return new WrittenNumber(value, (char) 0, false, false);
    }

    /** Null if the text is not a number. */
    static @Nullable WrittenNumber parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        if (cell.charAt(cell.length() - 1) >= '０' && cell.charAt(cell.length() - 1) <= '９') {
            return parse(Normalizer.normalize(cell, Normalizer.Form.NFKC));
        }
        String text = cell.charAt(0) == '−' || cell.charAt(0) == '–' ? "-" + cell.substring(1) : cell;
        if (text.startsWith("+ ") || text.startsWith("- ")) {
            // Some loggers pad between the sign and the digits.
            text = text.charAt(0) + text.substring(1).stripLeading();
        }
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        int wholeEnd = afterDigits(text, start);
        char mark = wholeEnd < text.length() && ".,".indexOf(text.charAt(wholeEnd)) >= 0 ? text.charAt(wholeEnd) : 0;
        int end = mark == 0 ? wholeEnd : afterDigits(text, wholeEnd + 1);
        int wholeDigits = wholeEnd - start;
        int decimals = mark == 0 ? 0 : end - wholeEnd - 1;
        if (wholeDigits + decimals == 0) {
            return null;
        }
        boolean plain = end == text.length();
        if (!plain && !EXPONENT.matcher(text).region(end, text.length()).matches()) {
            return grouped(text);
        }
        double value = Double.parseDouble(mark == ',' ? text.replace(',', '.') : text);
        boolean ambiguous = plain && decimals == 3 && wholeDigits >= 1 && wholeDigits <= 3 && text.charAt(start) != '0';
        return Double.isFinite(value) ? new WrittenNumber(value, mark, ambiguous, wholeDigits > 3) : null;
    }

    private static @Nullable WrittenNumber grouped(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return null;
        }
        String whole = grouped.group(1).replace(grouped.group(2), "");
        if (grouped.group(3) == null) {
            // Whoever writes 1,200,000 marks decimals with a point.
            int groupMark = ".,".indexOf(grouped.group(2));
            return new WrittenNumber(
                    Double.parseDouble(whole), groupMark < 0 ? 0 : ",.".charAt(groupMark), false, false);
        }
        double value = Double.parseDouble(whole + "." + grouped.group(4));
        return new WrittenNumber(value, grouped.group(3).charAt(0), false, false);
    }

    private static int afterDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
