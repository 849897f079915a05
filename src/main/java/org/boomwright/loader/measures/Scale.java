package org.boomwright.loader.measures;

import org.jspecify.annotations.Nullable;

/**
 * How the differences in a criterion count. A search works on the logarithm of the value, which suits a loader of any size.
 * The numbers were tuned on the 15 t example.
 *
 * @param span in a ranking, the distance from the best at which utility falls to zero; null for utility by ratio
 * @param negligible values well below this are all as good as perfect
 * @param step the difference of logarithms that counts in a front as much as those of the other criteria
 * @param focus how fast a gap in the front loses weight as this criterion worsens
 */
public record Scale(@Nullable Double span, double negligible, double step, double focus) {
    /** In degrees. A good linkage levels almost perfectly, so a ratio to the best would magnify trifles. */
    static final Scale TILT = new Scale(10.0, 0.1, 2, 0.38);

    /** Force and time are tied closely to each other, so good linkages differ in them by a few per cent. */
    static final Scale FORCE = new Scale(null, 0, 0.07, 3.5);

    static final Scale TIME = new Scale(null, 0, 0.08, 3);

    /** As fine, but with less focus: the ride dips steeply for linkages that are poor in all else. */
    static final Scale RIDE = new Scale(null, 0, 0.08, 1.5);

    /** For figures of the data sheet, in most of which linkages differ by a few per cent. Chosen by analogy, not tuned. */
    static final Scale FIGURE = new Scale(null, 0, 0.2, 2);

    /** In degrees, for an angle that may well be negative. */
    static final Scale SIGNED_ANGLE = new Scale(60.0, 0, 0.5, 1.5);

    /** Good linkages differ in friction, mass and torque by tens of per cent. */
    static final Scale WIDE = new Scale(null, 0, 1, 1.5);
}
