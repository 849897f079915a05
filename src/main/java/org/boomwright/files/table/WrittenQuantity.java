package org.boomwright.files.table;

import java.text.Normalizer;
import java.util.Currency;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A number in a text cell with whatever stands beside it: {@code 524 mm}, {@code 71 dB}, {@code 12%} or {@code $1200}.
 *
 * @param unit as written; empty for a bare number
 */
record WrittenQuantity(WrittenNumber number, String unit) {
    private static final int LONGEST = 60;
    private static final String DIGITS = "(\\d(?:[\\d.,'’\\h]*\\d)?)";
    private static final String RUPEES = "R[ps]\\.?";
    private static final Pattern UNIT_AFTER =
            Pattern.compile("([-+−–]?)" + DIGITS + "\\h*([\\p{L}\\p{Sc}%‰°\"″][^\\s,;|]{0,14})");
    private static final Pattern MONEY = Pattern.compile(
            "([-+−–]?)([A-Z]{0,2}\\p{Sc}|[A-Z]{3}(?=\\h)|" + RUPEES + ")\\h*([-−]?)" + DIGITS + "(/\\p{L}{1,8})?");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d{1,4})[-\\h]+)?(\\d{1,2})[/⁄](2|4|8|16|32|64)\\h*(\"|″|′′|in\\.?|inch)?");
    private static final Pattern VULGAR_FRACTION = Pattern.compile("(?<=\\d)(?=[¼½¾⅛⅜⅝⅞])");
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    /** Null if the text is no number. A fraction such as 2-1/2 is one only in inches, for 3/4 may also be a date. */
    static @Nullable WrittenQuantity parse(String cell, boolean inInches) {
        WrittenNumber bare = WrittenNumber.parse(cell);
        if (bare != null) {
            return new WrittenQuantity(bare, "");
        }
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        Matcher fraction = FRACTION.matcher(
                Normalizer.normalize(VULGAR_FRACTION.matcher(cell).replaceAll(" "), Normalizer.Form.NFKC));
        if (fraction.matches() && (inInches || fraction.group(4) != null)) {
            double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
            double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
            return part < 1 ? new WrittenQuantity(WrittenNumber.exactly(whole + part), "in") : null;
        }
        Matcher after = UNIT_AFTER.matcher(cell);
        if (after.matches()) {
            return of(after.group(1) + after.group(2), after.group(3));
        }
        Matcher money = MONEY.matcher(cell);
        return money.matches() && isMoney(money.group(2))
                ? of(
                        money.group(1) + money.group(3) + money.group(4),
                        money.group(2) + (money.group(5) == null ? "" : money.group(5)))
                : null;
    }

    static boolean isMoney(String unit) {
        return CURRENCIES.contains(unit)
                || (unit.startsWith("R") && unit.matches(RUPEES))
                || unit.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    private static @Nullable WrittenQuantity of(String digits, String unit) {
        // Where the dollar or the pound is written, a comma separates thousands.
        WrittenNumber number = WrittenNumber.parse(
                unit.matches("(US)?[$£]") && digits.matches("-?[1-9]\\d{0,2},\\d{3}")
                        ? digits.replace(",", "")
                        : digits);
        return number == null ? null : new WrittenQuantity(number, unit);
    }
}
