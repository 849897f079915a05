package org.boomwright.input.words;

import java.util.Locale;
import org.boomwright.input.Numbers;

/** Counts, capitals and units as a sentence has them. */
public final class Phrases {
    private Phrases() {}

    /** Such as "1 variant" or "1,200 variants", for a noun whose plural ends in s. */
    public static String counted(long count, String noun) {
        return String.format(Locale.UK, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A unit as it follows a number, with which it stays on one line. */
    public static String unbroken(String unit) {
        return Numbers.withUnit("", unit).replaceFirst("^ ", "\u00a0");
    }
}
