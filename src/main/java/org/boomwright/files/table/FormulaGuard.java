package org.boomwright.files.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text in a CSV file as a formula, by the apostrophe that it uses itself. */
final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@]");

    private FormulaGuard() {}

    static String add(String text) {
        return FORMULA.matcher(text).lookingAt() && WrittenNumber.parse(text) == null ? "'" + text : text;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
