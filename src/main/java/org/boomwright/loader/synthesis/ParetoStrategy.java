package org.boomwright.loader.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.search.Candidate;
import org.boomwright.search.Workers;

/** The front of all six criteria, listed by the sum of equally weighted utilities. */
final class ParetoStrategy extends Strategy {
    private static final double LEVELLING_SHARE = 0.08;
    private static final int LEVEL_STARTS = 100;
    private static final Map<LoaderCriterion, Double> EQUAL_WEIGHTS =
            Arrays.stream(LoaderCriterion.values()).collect(Collectors.toMap(criterion -> criterion, criterion -> 1.0));
    private static final Preference EQUAL = new Preference(EQUAL_WEIGHTS, Map.of());

    ParetoStrategy(Judge judge, int mostVariants) {
        super(judge, mostVariants);
    }

    @Override
    List<Candidate<Trial>> explore(PartSearch search) {
        // Linkages that level well lie in a narrow valley, which a search for six criteria is slow to find by itself.
        List<double[]> level = new TwoStepStrategy(judge, LEVEL_STARTS)
                .explore(search, (int) (LEVELLING_SHARE * search.remaining())).stream()
                        .map(Candidate::position)
                        .toList();
        return search.stage(judge.problem(Costs::of), Costs.FRONT, search.remaining(), mostVariants, level);
    }

    @Override
    double cost(ToDoubleFunction<LoaderCriterion> values) {
        return -EQUAL.score(values);
    }

    @Override
    List<ScoredDesign> select(List<ScoredDesign> found, Workers workers) {
        List<ScoredDesign> front = Costs.FRONT
                .best(found.stream().map(this::located).toList(), judge.space().nearDuplicates(), mostVariants, workers)
                .stream()
                .map(Candidate::design)
                .toList();
        Preference ranking = Preference.among(
                EQUAL_WEIGHTS, front.stream().map(ScoredDesign::scores).toList());
        return front.stream()
                .sorted(Comparator.comparingDouble(design -> -ranking.score(design.scores()::get)))
                .toList();
    }

    @Override
    Map<LoaderCriterion, Double> advance(Map<LoaderCriterion, Double> best, Map<LoaderCriterion, Double> found) {
        Map<LoaderCriterion, Double> merged = new EnumMap<>(LoaderCriterion.class);
        merged.putAll(best);
        found.forEach(
                (criterion, value) -> merged.merge(criterion, value, criterion.maximised() ? Math::max : Math::min));
        return merged;
    }
}
