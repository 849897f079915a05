package org.boomwright.decision.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Reversal;

/** Ranks again without the variants that set a scale, without the doubtful ones, and with only one rival at a time. */
final class ReversalSearch {
    private static final int RIVALS = 5;

    /** In a list this short each variant is left out in turn. In a longer one, only those at an end of a scale. */
    private static final int SHORT_LIST = 50;

    private final Ranker ranker;
    private final DecisionMatrix matrix;
    private final Weights weights;
    private final Ranking ranking;

    ReversalSearch(Ranker ranker, DecisionMatrix matrix, Weights weights, Ranking ranking) {
        this.ranker = ranker;
        this.matrix = matrix;
        this.weights = weights;
        this.ranking = ranking;
    }

    Optional<Reversal> find(Set<String> doubtful) {
        List<Set<Integer>> removals = new ArrayList<>();
        if (ranker.variants() <= SHORT_LIST) {
            ranking.places().forEach(place -> removals.add(Set.of(place.row())));
        }
        for (int j = 0; j < weights.size(); j++) {
            double[] column = matrix.column(j);
            for (double end : new double[] {Scorer.lowest(column), Scorer.highest(column)}) {
                removals.add(rows(row -> column[row] == end));
            }
        }
        removals.add(rows(row -> doubtful.contains(ranker.id(row))));
        int winner = ranking.first().row();
        return removals.stream()
                .filter(removed -> !removed.isEmpty() && !removed.contains(winner))
                .distinct()
                .sorted(Comparator.comparingInt(Set::size))
                .map(removed -> among(row -> !removed.contains(row), removed))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> ranking.top(RIVALS + 1).stream()
                        .skip(1)
                        .map(rival -> among(row -> row == winner || row == rival.row(), Set.of()))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private Optional<Reversal> among(IntPredicate kept, Set<Integer> named) {
        String winner = ranking.first().id();
        List<String> without = named.stream().map(ranker::id).sorted().toList();
        return ranker.only(kept).aheadOf(winner, weights).map(successor -> new Reversal(winner, successor, without));
    }

    private Set<Integer> rows(IntPredicate test) {
        return IntStream.range(0, ranker.variants()).filter(test).boxed().collect(Collectors.toSet());
    }
}
