package org.boomwright.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as people type and read them, whatever the machine's locale. */
public final class Numbers {
    /** Stands for a value that does not exist. */
    public static final String NONE = "–";

    private static final int LONGEST_TYPED = 40;
    private static final Pattern TYPED = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

    private Numbers() {}

    /** Reads one typed number, in which a comma and a point both mark the decimals: 1,5 and 1.5 are the same. */
    public static double parse(String place, String typed) {
        String text = typed.strip().replace('−', '-');
        if (text.isEmpty()) {
            throw new InputException(place, "needs a number");
        }
        if (text.length() > LONGEST_TYPED || !TYPED.matcher(text).matches()) {
            throw new InputException(place, "is not a number; write it like 1250 or 1.5");
        }
        return Require.finite(place, Double.parseDouble(text.replace(',', '.')));
    }

    /** Says that a number such as 1,250 can be read in two ways, and how to write each. */
    public static String ambiguity(String written, double asDecimal) {
        return written + " could mean " + plain(asDecimal) + " or " + plain(asDecimal * 1000) + "; write it as "
                + fixed(asDecimal, 4) + " or " + plain(asDecimal * 1000);
    }

    /** A space stands before every unit but the degree sign. */
    public static String withUnit(String number, String unit) {
        return number + (unit.isEmpty() || unit.equals("°") ? "" : " ") + unit;
    }

    /** Up to twelve significant digits without trailing zeros, which hides the noise of unit conversions. */
    public static String plain(double value) {
        return significant(value, 12);
    }

    /** Rounds to significant digits and drops trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean extreme = value != 0 && (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-9);
        return extreme ? rounded.toString() : rounded.toPlainString();
    }

    /** Rounds to a fixed number of decimals, so that a column lines up. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
