package org.boomwright.input;

/** Checks on single values. Each returns the value, or throws an {@link InputException} that names the place. */
public final class Require {
    private Require() {}

    public static double finite(String place, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(place, "must be a finite number");
        }
        return value;
    }

    public static double positive(String place, double value) {
        if (finite(place, value) <= 0) {
            throw new InputException(place, "must be greater than 0, but is " + Numbers.plain(value));
        }
        return value;
    }

    public static double notNegative(String place, double value) {
        if (finite(place, value) < 0) {
            throw new InputException(place, "must not be negative, but is " + Numbers.plain(value));
        }
        return value;
    }

    /** Both limits are allowed. */
    public static double between(String place, double value, double lowest, double highest) {
        if (finite(place, value) < lowest || value > highest) {
            throw new InputException(
                    place,
                    "must be between " + Numbers.plain(lowest) + " and " + Numbers.plain(highest) + ", but is "
                            + Numbers.plain(value));
        }
        return value;
    }

    /** Returns the text without its surrounding white space. */
    public static String text(String place, String value, int maxLength) {
        String stripped = value.strip();
        if (stripped.isEmpty()) {
            throw new InputException(place, "must not be empty");
        }
        if (stripped.length() > maxLength) {
            throw new InputException(
                    place, "may have " + maxLength + " characters at most, but has " + stripped.length());
        }
        if (stripped.indexOf('\0') >= 0) {
            throw new InputException(place, "must not contain a null character");
        }
        return stripped;
    }
}
