package org.boomwright.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** Numbers as people type and read them, whatever the machine's locale. */
public final class Numbers {
    /** Stands for a value that does not exist. */
    public static final String NONE = "–";

    private static final int LONGEST_TYPED = 40;
    private static final int PLAIN_DIGITS = 12;
    private static final Pattern TYPED = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

    private static final Pattern THREE_AFTER_A_MARK = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final double FAR_FROM_USUAL = 250;

    private Numbers() {}

    /**
     * Reads one typed number, in which a comma and a point both mark the decimals: 1,5 and 1.5 are the same. But 1,500 is
     * refused, since pages print thousands that way.
     */
    public static double parse(String place, String typed) {
        return parse(place, typed, number -> number, typed.contains(",") ? Double.NaN : 0);
    }

    /**
     * Reads and checks one typed number. 1,500 and 1.500 are taken for 1.5 only where 1500 would fail the check, or would be
     * hundreds of times the usual value.
     *
     * @param check returns the value to use, or throws an {@link InputException}
     * @param usual such as the value that is being replaced; NaN if nothing is known
     */
    public static double parse(String place, String typed, DoubleUnaryOperator check, double usual) {
        String text = typed.strip().replace('−', '-');
        if (text.isEmpty()) {
            throw new InputException(place, "needs a number");
        }
        if (text.length() > LONGEST_TYPED || !TYPED.matcher(text).matches()) {
            throw new InputException(place, "is not a number; write it like 1250 or 1.5");
        }
        double number = Require.finite(place, Double.parseDouble(text.replace(',', '.')));
        if (isAmbiguous(text, check, usual)) {
            throw new InputException(place, ambiguity(text, number));
        }
        return check.applyAsDouble(number);
    }

    /** Whether {@link #parse(String, String, DoubleUnaryOperator, double)} would have to ask. */
    public static boolean isAmbiguous(String text, DoubleUnaryOperator check, double usual) {
        if (!THREE_AFTER_A_MARK.matcher(text).matches()) {
            return false;
        }
        double thousands = Double.parseDouble(text.replaceFirst("[.,]", ""));
        try {
            return Double.isFinite(check.applyAsDouble(thousands))
                    && (Double.isNaN(usual) || Math.abs(thousands) < FAR_FROM_USUAL * Math.abs(usual));
        } catch (InputException impossible) {
            return false;
        }
    }

    /** A number as it must be shown to be read again, since a fourth decimal leaves no doubt. */
    public static String unambiguous(String plain, DoubleUnaryOperator check, double usual) {
        return isAmbiguous(plain, check, usual) ? plain + "0" : plain;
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
        return significant(value, PLAIN_DIGITS);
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

    /** As a number; NaN and infinity stay as they are. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(significant(value, digits)) : value;
    }

    /** Drops the noise that a conversion of units leaves in the last digits, as {@link #plain} does. */
    public static double tidy(double value) {
        return rounded(value, PLAIN_DIGITS);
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
