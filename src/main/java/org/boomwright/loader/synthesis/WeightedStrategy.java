package org.boomwright.loader.synthesis;

import java.util.List;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.search.Candidate;
import org.boomwright.search.Niches;

/** The highest weighted sum. A rough front comes first, so that no pair of cylinders wins merely by being found early. */
final class WeightedStrategy extends Strategy {
    private static final int SURVEY_POPULATION = 200;

    private final Preference preference;

    WeightedStrategy(Judge judge, int mostVariants, Preference preference) {
        super(judge, mostVariants);
        this.preference = preference;
    }

    @Override
    List<Candidate<Trial>> explore(PartSearch search) {
        List<Candidate<Trial>> survey = search.stage(
                judge.problem(judge.costs()::of),
                judge.costs().front(),
                search.remaining() / 4,
                SURVEY_POPULATION,
                List.of());
        return search.stage(
                judge.problem(scores -> new double[] {cost(scores)}),
                new Niches(judge.space().nearDuplicates()),
                search.remaining(),
                mostVariants,
                survey.stream().map(Candidate::position).toList());
    }

    @Override
    double cost(MeasureValues values) {
        return -preference.score(values);
    }
}
