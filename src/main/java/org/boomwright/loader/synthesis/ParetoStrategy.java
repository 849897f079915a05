package org.boomwright.loader.synthesis;

import java.util.Comparator;
import java.util.List;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.search.Candidate;
import org.boomwright.search.Workers;

/** The front of all criteria, listed by the sum of equally weighted utilities. */
final class ParetoStrategy extends Strategy {
    private static final double LEVELLING_SHARE = 0.14;
    private static final int LEVEL_STARTS = 100;

    private final Preference equal;

    ParetoStrategy(Judge judge, int mostVariants) {
        super(judge, mostVariants);
        equal = new Preference(MeasureValues.of(judge.study().measures(), measure -> 1), MeasureValues.NONE);
    }

    @Override
    List<Candidate<Trial>> explore(PartSearch search) {
        // Linkages that level well lie in a narrow valley, which a search for all criteria is slow to find by itself.
        List<double[]> level = new TwoStepStrategy(judge, LEVEL_STARTS)
                .explore(search, (int) (LEVELLING_SHARE * search.remaining())).stream()
                        .map(Candidate::position)
                        .toList();
        return search.stage(
                judge.problem(judge.costs()::of), judge.costs().front(), search.remaining(), mostVariants, level);
    }

    @Override
    double cost(MeasureValues values) {
        return -equal.score(values);
    }

    @Override
    List<ScoredDesign> select(List<ScoredDesign> found, Workers workers) {
        return ordered(onFront(found, workers));
    }

    @Override
    List<ScoredDesign> ordered(List<ScoredDesign> selected) {
        Preference ranking = Preference.among(
                equal.weighting(), selected.stream().map(ScoredDesign::scores).toList());
        return selected.stream()
                .sorted(Comparator.comparingDouble(
                        design -> -ranking.score(design.scores().values())))
                .toList();
    }

    @Override
    MeasureValues advance(MeasureValues best, MeasureValues found) {
        return best.best(found);
    }
}
