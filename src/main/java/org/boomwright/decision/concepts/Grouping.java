package org.boomwright.decision.concepts;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Words;

/**
 * Groups ranked variants into concepts. The leaders are the best of each type, then specialists: variants that rank well
 * and clearly beat all leaders so far on some criterion. Clustering first would not do, since the best of two
 * neighbouring clusters are twins on either side of their border.
 */
final class Grouping {
    private static final int CONCEPTS = 5;

    /** The least gain in utility that is a real difference. */
    private static final double REAL_GAIN = 0.02;

    /** In choosing a specialist, how much its criterion counts against its standing in the ranking. */
    private static final double SPECIALISATION = 0.6;

    private static final int STRENGTHS_NAMED = 2;

    private final List<Criterion> criteria;
    private final List<Ranking.Place> candidates;
    private final List<String> types;
    private final Shortfalls shortfalls;
    private final NavigableSet<Integer> leaders = new TreeSet<>();

    private Grouping(DecisionMatrix matrix, List<Ranking.Place> candidates, Background background) {
        this.criteria = matrix.criteria();
        this.candidates = candidates;
        types = candidates.stream().map(place -> background.typeOf(place.id())).toList();
        shortfalls = new Shortfalls(matrix, candidates);
    }

    /** Takes time in proportion to the candidates, which come best first. */
    static List<Concept> of(DecisionMatrix matrix, List<Ranking.Place> candidates, Background background) {
        return candidates.isEmpty() ? List.of() : new Grouping(matrix, candidates, background).concepts();
    }

    private List<Concept> concepts() {
        types.stream().distinct().map(types::indexOf).forEach(leaders::add);
        int[] specialists =
                IntStream.range(0, criteria.size()).map(this::specialist).toArray();
        for (int count = leaders.size(); count < CONCEPTS; count++) {
            IntStream.range(0, specialists.length)
                    .filter(j -> lead(specialists[j], j, leaders, shortfalls::of) >= REAL_GAIN)
                    .boxed()
                    .max(Comparator.comparingDouble(j -> lead(specialists[j], j, leaders, shortfalls::stretched)))
                    .ifPresent(j -> leaders.add(specialists[j]));
        }
        Map<Integer, List<Ranking.Place>> members = IntStream.range(0, candidates.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        this::leaderOf, TreeMap::new, Collectors.mapping(candidates::get, Collectors.toList())));
        return members.entrySet().stream()
                .map(group -> new Concept(name(group.getKey()), types.get(group.getKey()), group.getValue()))
                .toList();
    }

    private int specialist(int criterion) {
        double top = candidates.get(0).score();
        double spread = candidates.get(candidates.size() - 1).score() - top;
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < candidates.size(); candidate++) {
            double behind = spread == 0 ? 0 : (candidates.get(candidate).score() - top) / spread;
            double cost = SPECIALISATION * shortfalls.stretched(candidate, criterion) + (1 - SPECIALISATION) * behind;
            if (cost < least && !shortfalls.failsSomewhere(candidate)) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    /** By how much a candidate beats the best of the rivals on a criterion; zero or less if it is among them. */
    private static double lead(
            int candidate, int criterion, Collection<Integer> rivals, ToDoubleBiFunction<Integer, Integer> shortfall) {
        return rivals.stream()
                        .mapToDouble(rival -> shortfall.applyAsDouble(rival, criterion))
                        .min()
                        .orElseThrow()
                - shortfall.applyAsDouble(candidate, criterion);
    }

    /** The nearest leader of its type that does not rank below it, so that a leader is the best of its concept. */
    private int leaderOf(int candidate) {
        return leaders.headSet(candidate, true).stream()
                .filter(leader -> types.get(leader).equals(types.get(candidate)))
                .min(Comparator.comparingDouble(leader -> shortfalls.squaredDistance(leader, candidate)))
                .orElseThrow();
    }

    private String name(int leader) {
        if (leader == 0) {
            return candidates.get(0).rank() == 1 ? "Best overall" : "Best that passes the checks";
        }
        List<String> unbeaten = strengths(
                leader, leaders.stream().filter(other -> other != leader).toList());
        if (!unbeaten.isEmpty()) {
            return "Best on " + Words.list(unbeaten);
        }
        List<String> overWinner = strengths(leader, List.of(0));
        return overWinner.isEmpty() ? "Best of its type" : "Strong on " + Words.list(overWinner);
    }

    /** The criteria on which it beats all rivals, the clearest first. A second one must be half as clear. */
    private List<String> strengths(int leader, List<Integer> rivals) {
        double[] margins = IntStream.range(0, criteria.size())
                .mapToDouble(j -> lead(leader, j, rivals, shortfalls::stretched))
                .toArray();
        double clearest = Arrays.stream(margins).max().orElseThrow();
        return IntStream.range(0, margins.length)
                .filter(j -> margins[j] > 0 && margins[j] >= clearest / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -margins[j]))
                .limit(STRENGTHS_NAMED)
                .map(j -> Words.name(criteria.get(j)))
                .toList();
    }
}
