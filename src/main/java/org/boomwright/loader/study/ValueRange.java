package org.boomwright.loader.study;

import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** What a study value may be. The limits only keep out what no machine has. */
record ValueRange(Kind kind, double lowest, double highest) {
    private static final double SMALLEST = 1e-6;
    private static final double LARGEST = 1e12;

    static final ValueRange COORDINATE = between(-100, 100);
    static final ValueRange LENGTH = positiveUpTo(100);
    static final ValueRange TIME = positiveUpTo(600);
    static final ValueRange AMOUNT = positiveUpTo(LARGEST);
    static final ValueRange AMOUNT_OR_ZERO = new ValueRange(Kind.NOT_NEGATIVE, 0, LARGEST);
    static final ValueRange SWITCH = new ValueRange(Kind.SWITCH, 0, 1);

    enum Kind {
        ANY,
        POSITIVE,
        NOT_NEGATIVE,
        WHOLE,
        SWITCH
    }

    static ValueRange between(double lowest, double highest) {
        return new ValueRange(Kind.ANY, lowest, highest);
    }

    static ValueRange positiveUpTo(double highest) {
        return new ValueRange(Kind.POSITIVE, SMALLEST, highest);
    }

    static ValueRange whole(int lowest, int highest) {
        return new ValueRange(Kind.WHOLE, lowest, highest);
    }

    double checked(String place, double value) {
        if (kind == Kind.POSITIVE) {
            Require.positive(place, value);
        } else if (kind == Kind.NOT_NEGATIVE) {
            Require.notNegative(place, value);
        }
        Require.between(place, value, lowest, highest);
        if (kind == Kind.WHOLE && value != Math.rint(value)) {
            throw new InputException(place, "must be a whole number, but is " + Numbers.plain(value));
        }
        return value;
    }
}
