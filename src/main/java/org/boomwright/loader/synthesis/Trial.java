package org.boomwright.loader.synthesis;

import java.util.List;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;

/**
 * What is remembered of one evaluation.
 *
 * @param known as much as the search needed, at its own resolution; nothing if a constraint is broken
 */
record Trial(Design design, MeasureValues known, List<Constraint> broken, List<Measure> missedCaps) {

    boolean acceptable() {
        return broken.isEmpty() && missedCaps.isEmpty() && !known.isEmpty();
    }
}
