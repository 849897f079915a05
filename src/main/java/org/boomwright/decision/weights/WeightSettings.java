package org.boomwright.decision.weights;

import org.jspecify.annotations.Nullable;

/**
 * The choices that the weighting methods leave open.
 *
 * @param keepFucomOrder whether F-FUCOM's weights must follow the expert's own order
 * @param useTriples whether the numbers on an imported form count instead of the term's
 */
public record WeightSettings(AhpRule ahpRule, boolean keepFucomOrder, boolean useTriples) {
    public static final WeightSettings DEFAULT = new WeightSettings(AhpRule.BUCKLEY, true, false);

    /** The settings that reproduce Pavlović (2021). */
    public static final WeightSettings PUBLICATION = new WeightSettings(AhpRule.CHANG, false, true);

    /** How F-AHP turns a matrix of judgments into weights. */
    public enum AhpRule {
        BUCKLEY,
        CHANG
    }

    Fuzzy valueOf(Term term, @Nullable Fuzzy triple) {
        return useTriples && triple != null ? triple : term.value();
    }
}
