package org.boomwright.loader.synthesis;

import java.util.List;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered of one evaluation.
 *
 * @param scores absent if a constraint is broken, or if the search had no need of them
 * @param levelling K1, if no constraint is broken
 */
record Trial(
        Design design,
        @Nullable Scores scores,
        double levelling,
        List<Constraint> broken,
        List<LoaderCriterion> missedCaps) {

    boolean acceptable() {
        return broken.isEmpty() && missedCaps.isEmpty();
    }
}
