package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * One expert's F-PIPRECIA weights: the mean of the direct and the inverse pass.
 *
 * @param agreement how well the passes agree; empty if one of them gives equal weights throughout
 */
public record PipreciaResult(FuzzyWeights weights, Optional<Agreement> agreement) {
    private static final double LEAST_AGREEMENT = 0.7;
    private static final double TIE = 1e-9;

    /** The correlations between the weights of the two passes. */
    public record Agreement(double pearson, double spearman) {}

    public boolean passesDisagree() {
        return agreement
                .filter(both -> Math.min(both.pearson(), both.spearman()) < LEAST_AGREEMENT)
                .isPresent();
    }

    static PipreciaResult of(Answers answers, WeightSettings settings) {
        int size = answers.criteria().size();
        List<Fuzzy> direct = pass(answers, settings, 0, 1);
        List<Fuzzy> inverse = pass(answers, settings, size - 1, -1);
        List<Fuzzy> mean = IntStream.range(0, size)
                .mapToObj(j -> direct.get(j).plus(inverse.get(j)).times(0.5))
                .toList();
        return new PipreciaResult(FuzzyWeights.byGradedMean(mean), agreement(crisp(direct), crisp(inverse)));
    }

    private static List<Fuzzy> pass(Answers answers, WeightSettings settings, int start, int direction) {
        List<String> criteria = answers.criteria();
        Fuzzy[] relative = new Fuzzy[criteria.size()];
        relative[start] = Fuzzy.ONE;
        for (int j = start + direction; j >= 0 && j < relative.length; j += direction) {
            PipreciaAnswer answer = answers.pipreciaAnswer(
                            new Answers.Pair(criteria.get(j), criteria.get(j - direction)))
                    .orElseThrow();
            Fuzzy value = settings.valueOf(answer.term(), answer.triple());
            relative[j] =
                    relative[j - direction].over(new Fuzzy(2 - value.high(), 2 - value.likely(), 2 - value.low()));
        }
        return Fuzzy.shares(List.of(relative));
    }

    private static double[] crisp(List<Fuzzy> pass) {
        return pass.stream().mapToDouble(Fuzzy::gradedMean).toArray();
    }

    private static Optional<Agreement> agreement(double[] direct, double[] inverse) {
        if (isLevel(direct) || isLevel(inverse)) {
            return Optional.empty();
        }
        PearsonsCorrelation pearson = new PearsonsCorrelation();
        return Optional.of(new Agreement(
                pearson.correlation(direct, inverse), pearson.correlation(ranks(direct), ranks(inverse))));
    }

    private static boolean isLevel(double[] values) {
        var range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin() <= TIE;
    }

    /** Near-ties share their mean rank, so that rounding noise cannot order them. */
    private static double[] ranks(double[] values) {
        return Arrays.stream(values)
                .map(own -> Arrays.stream(values)
                        .map(other -> Math.abs(other - own) <= TIE ? 0.5 : other < own ? 1 : 0)
                        .sum())
                .toArray();
    }
}
