package org.boomwright.loader.criteria;

import java.util.Arrays;
import java.util.List;
import org.boomwright.decision.Criterion;

/** The loader's criteria as the expert panel and the ranking see them. */
public final class DecisionCriteria {
    /** In degrees. A good linkage levels almost perfectly, so a ratio to the best would magnify trifles. */
    private static final Double LEVELLING_SPAN = 10.0;

    /** K1…K6. */
    public static final List<Criterion> ALL =
            Arrays.stream(LoaderCriterion.values()).map(DecisionCriteria::of).toList();

    private DecisionCriteria() {}

    private static Criterion of(LoaderCriterion criterion) {
        return new Criterion(
                criterion.symbol(),
                criterion.plainName(),
                criterion.unit(),
                criterion.maximised() ? Criterion.Goal.MAX : Criterion.Goal.MIN,
                criterion.explanation(),
                criterion == LoaderCriterion.LEVELLING ? LEVELLING_SPAN : null);
    }
}
