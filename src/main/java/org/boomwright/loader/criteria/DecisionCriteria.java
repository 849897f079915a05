package org.boomwright.loader.criteria;

import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.measures.Measure;

/** The loader's criteria as the expert panel and the ranking see them. */
public final class DecisionCriteria {
    /** K1…K6. */
    public static final List<Criterion> ALL =
            Measure.BASIC.stream().map(Measure::criterion).toList();

    private DecisionCriteria() {}

    public static List<Criterion> of(LoaderStudy study) {
        return study.measures().stream().map(Measure::criterion).toList();
    }
}
