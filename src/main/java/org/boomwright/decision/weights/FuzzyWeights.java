package org.boomwright.decision.weights;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;

/**
 * One method's result, in the order of the criteria.
 *
 * @param fuzzy the triangles behind the weights; for Chang's rule, the synthetic extents
 */
public record FuzzyWeights(List<Fuzzy> fuzzy, Weights crisp) {
    public FuzzyWeights {
        fuzzy = List.copyOf(fuzzy);
    }

    static FuzzyWeights byGradedMean(List<Fuzzy> fuzzy) {
        return new FuzzyWeights(
                fuzzy, Weights.of(fuzzy.stream().mapToDouble(Fuzzy::gradedMean).toArray()));
    }

    static FuzzyWeights geometricMean(List<FuzzyWeights> experts, double[] says) {
        return byGradedMean(IntStream.range(0, experts.get(0).fuzzy.size())
                .mapToObj(j -> Fuzzy.geometricMean(
                        experts.stream().map(expert -> expert.fuzzy.get(j)).toList(), says))
                .toList());
    }
}
