package org.boomwright.decision;

import org.jspecify.annotations.Nullable;

/**
 * One thing that variants are judged by.
 *
 * @param id the short symbol, such as K1
 * @param name the plain name, such as "Levelling error"
 * @param description what it means and why it matters, for a reader with no training
 * @param offsetSpan the distance from the best value at which utility falls to zero, or null for utility by ratio
 */
public record Criterion(
        String id, String name, String unit, Goal goal, String description, @Nullable Double offsetSpan) {

    /** Which end of a criterion is the good one. */
    public enum Goal {
        MIN,
        MAX
    }
}
