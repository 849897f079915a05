package org.boomwright.ui.calculators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Unit;
import org.boomwright.calculators.Value;
import org.boomwright.input.Numbers;

/** Results as they are read on the page. Exports keep twelve digits. */
final class Digits {
    private static final int SIGNIFICANT = 4;
    private static final int HEADLINE = 3;
    private static final double LONG_PART = 0.1;
    private static final double SMALLEST_PLAIN = 1e-5;
    private static final double LARGEST_PLAIN = 1e9;
    private static final char NARROW_SPACE = '\u202f';

    private Digits() {}

    /** Without the unit. */
    static String of(Quantity quantity, Value value) {
        return of(quantity, value, SIGNIFICANT);
    }

    /** No model here is good for a fourth digit, but a long part is built to it, and a ratio may be just over its limit. */
    static String headline(Figure figure) {
        Unit unit = figure.quantity().unit();
        boolean longPart = (unit == Unit.MILLIMETRE || unit == Unit.METRE)
                && figure.value() instanceof Value.Amount length
                && length.si() >= LONG_PART;
        return of(figure.quantity(), figure.value(), longPart || unit == Unit.NONE ? SIGNIFICANT : HEADLINE);
    }

    private static String of(Quantity quantity, Value value, int digits) {
        if (!(value instanceof Value.Amount amount)) {
            return words(value);
        }
        double number = quantity.unit().fromSi(amount.si());
        double size = Math.abs(number);
        if (size >= LARGEST_PLAIN || (size > 0 && size < SMALLEST_PLAIN)) {
            return typeset(exponential(number));
        }
        // A count keeps all its digits.
        return typeset(
                quantity.unit() == Unit.NONE && number == Math.rint(number)
                        ? Numbers.fixed(number, 0)
                        : Numbers.significant(number, digits));
    }

    /** Writes the cells of a column with equally many decimals, so that they line up. */
    static Function<Value, String> forColumn(Quantity quantity, List<Value> cells) {
        double[] numbers = cells.stream()
                .filter(Value.Amount.class::isInstance)
                .mapToDouble(cell -> quantity.unit().fromSi(((Value.Amount) cell).si()))
                .toArray();
        double largest = Arrays.stream(numbers).map(Math::abs).max().orElse(0);
        if (largest >= Math.pow(10, SIGNIFICANT) || largest < SMALLEST_PLAIN) {
            return cell -> of(quantity, cell);
        }
        int needed = Arrays.stream(numbers)
                .mapToInt(number -> new BigDecimal(Numbers.plain(number)).scale())
                .max()
                .orElse(0);
        int decimals = Math.max(0, Math.min(needed, SIGNIFICANT - 1 - (int) Math.floor(Math.log10(largest))));
        return cell -> cell instanceof Value.Amount amount
                ? typeset(Numbers.fixed(quantity.unit().fromSi(amount.si()), decimals))
                : words(cell);
    }

    /** Words have none. */
    static String unit(Figure figure) {
        return figure.value() instanceof Value.Amount ? figure.quantity().unit().symbol() : "";
    }

    private static String words(Value value) {
        return value instanceof Value.Words words ? words.text() : ((Value.Absent) value).reason();
    }

    private static String exponential(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(SIGNIFICANT - 1));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** With a true minus sign, and long numbers in groups of three. */
    private static String typeset(String number) {
        StringBuilder text = new StringBuilder(number.replace('-', '−'));
        int first = number.startsWith("-") ? 1 : 0;
        int point = first;
        while (point < text.length() && Character.isDigit(text.charAt(point))) {
            point++;
        }
        for (int gap = point - 3; point - first > 4 && gap > first; gap -= 3) {
            text.insert(gap, NARROW_SPACE);
        }
        return text.toString();
    }
}
