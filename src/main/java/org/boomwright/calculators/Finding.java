package org.boomwright.calculators;

/**
 * A verdict, a warning or a remark on the results.
 *
 * @param code a short name for scripts to test, which never changes
 */
public record Finding(Kind kind, String code, String message) {
    /** The code of the note that names what a calculator leaves unchecked. */
    public static final String NOT_CHECKED = "not-checked";

    /** From the most urgent to the least. */
    public enum Kind {
        FAIL,
        PASS,
        WARNING,
        NOTE
    }
}
