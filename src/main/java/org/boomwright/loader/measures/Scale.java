package org.boomwright.loader.measures;

import org.jspecify.annotations.Nullable;

/**
 * How the differences in a criterion count. A search works on the logarithm of the value, which suits a loader of any size.
 *
 * @param span in a ranking, the distance from the best at which utility falls to zero; null for utility by ratio
 * @param negligible values well below this are all as good as perfect
 * @param step the difference of logarithms that counts in a front as much as those of the other criteria
 * @param focus how fast a gap in the front loses weight as this criterion worsens
 */
public record Scale(@Nullable Double span, double negligible, double step, double focus) {
    /** In degrees. A good linkage levels almost perfectly, so a ratio to the best would magnify trifles. */
    static final Scale TILT = new Scale(10.0, 0.1, 1.3, 0.35);

    /** Force, time and ride are tied closely to each other, so good linkages differ in them by a few per cent. */
    static final Scale FINE = new Scale(null, 0, 0.08, 1);

    /** Good linkages differ in friction, mass and torque by tens of per cent. */
    static final Scale WIDE = new Scale(null, 0, 0.6, 1);
}
