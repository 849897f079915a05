package org.boomwright.calculators;

import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/**
 * The values that a number may take, in its declared unit. Even an open-ended range stops at magnitudes far beyond any
 * machine, so that no formula can overflow.
 */
public record Range(double lowest, boolean lowestAllowed, double highest, boolean highestAllowed, boolean whole) {
    private static final double SMALLEST = 1e-9;
    private static final double LARGEST = 1e15;

    public static final Range POSITIVE = above(0);
    public static final Range NOT_NEGATIVE = between(0, LARGEST);
    public static final Range ANY = between(-LARGEST, LARGEST);

    /** Both limits are allowed. */
    public static Range between(double lowest, double highest) {
        return new Range(lowest, true, highest, true, false);
    }

    /** Neither limit is allowed. */
    public static Range inside(double lowest, double highest) {
        return new Range(lowest, false, highest, false, false);
    }

    public static Range above(double lowest) {
        return new Range(lowest, false, LARGEST, true, false);
    }

    public static Range positiveUpTo(double highest) {
        return new Range(0, false, highest, true, false);
    }

    public static Range atLeast(double lowest) {
        return between(lowest, LARGEST);
    }

    public static Range whole(int lowest, int highest) {
        return new Range(lowest, true, highest, true, true);
    }

    /** In words, such as "above 0 and at most 24". */
    String describe() {
        String low = Numbers.plain(lowest);
        String high = Numbers.plain(highest);
        if (highest == LARGEST) {
            return lowest == -LARGEST ? "any number" : (lowestAllowed ? "at least " : "above ") + low;
        }
        if (lowestAllowed && highestAllowed) {
            return (whole ? "a whole number from " : "from ") + low + " to " + high;
        }
        return (lowestAllowed ? "at least " : "above ")
                + low
                + (highestAllowed ? " and at most " : " and below ")
                + high;
    }

    double checked(String place, double value) {
        double size = Math.abs(Require.finite(place, value));
        if (size > LARGEST || (size > 0 && size < SMALLEST)) {
            throw new InputException(
                    place, "must have a size between 1e-9 and 1e15 unless it is 0, but is " + Numbers.plain(value));
        }
        boolean inside = (lowestAllowed ? value >= lowest : value > lowest)
                && (highestAllowed ? value <= highest : value < highest);
        if (!inside || (whole && value != Math.rint(value))) {
            throw new InputException(place, "must be " + describe() + ", but is " + Numbers.plain(value));
        }
        return value + 0.0; // −0 becomes 0
    }
}
