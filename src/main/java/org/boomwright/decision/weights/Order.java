package org.boomwright.decision.weights;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;

/** Which criteria an expert puts above which, however slightly. Criteria are counted in the study's order. */
final class Order {
    /** Weights nearer to each other than this ratio are level. */
    private static final double APART = 1.005;

    private final int size;

    /** A bit for each pair, so that the experts of a large panel are quick to compare. */
    private long firstAbove;

    private long secondAbove;

    private Order(int size, BiPredicate<Integer, Integer> above) {
        this.size = size;
        for (int second = 0; second < size; second++) {
            for (int first = 0; first < second; first++) {
                firstAbove |= above.test(first, second) ? bit(first, second) : 0;
                secondAbove |= above.test(second, first) ? bit(first, second) : 0;
            }
        }
    }

    /** Where the weights are level, the order given for F-FUCOM decides, whose scale is too coarse to show all of it. */
    static Order of(Weights weights, Answers answers) {
        Order byWeight = of(weights);
        if (!answers.isComplete(Questionnaire.FUCOM)) {
            return byWeight;
        }
        Order stated = stated(answers);
        return new Order(
                weights.size(), (i, j) -> byWeight.isAbove(i, j) || (!byWeight.isAbove(j, i) && stated.isAbove(i, j)));
    }

    static Order of(Weights weights) {
        return new Order(weights.size(), (i, j) -> weights.get(i) > APART * weights.get(j));
    }

    /** As given for F-FUCOM. Criteria that are said to matter just as much as the first are level with it. */
    static Order stated(Answers answers) {
        List<String> ranked =
                answers.fucom().stream().map(FucomAnswer::criterion).toList();
        int[] places = answers.criteria().stream()
                .mapToInt(ranked::indexOf)
                .map(place -> answers.fucom().get(place).term() == FucomTerm.EQUAL ? 0 : place)
                .toArray();
        return new Order(places.length, (i, j) -> places[i] < places[j]);
    }

    boolean isAbove(int upper, int lower) {
        return upper != lower
                && (upper < lower ? firstAbove & bit(upper, lower) : secondAbove & bit(lower, upper)) != 0;
    }

    /** From 1; level criteria share the better place. */
    int place(int criterion) {
        return 1 + (int) others().filter(other -> isAbove(other, criterion)).count();
    }

    /** Whether the two put at least two thirds of all pairs the other way round, and at most a tenth the same way. */
    boolean opposes(Order other) {
        int reversed = Long.bitCount(firstAbove & other.secondAbove) + Long.bitCount(secondAbove & other.firstAbove);
        int alike = Long.bitCount(firstAbove & other.firstAbove) + Long.bitCount(secondAbove & other.secondAbove);
        int pairs = size * (size - 1) / 2;
        return 3 * reversed >= 2 * pairs && 10 * alike <= pairs;
    }

    /** Whether a criterion is first here and last there, or falls behind two thirds of the others. */
    boolean drops(int criterion, Order there) {
        long beatenHere = others().filter(other -> isAbove(criterion, other)).count();
        long overtaking = others().filter(other -> isAbove(criterion, other) && there.isAbove(other, criterion))
                .count();
        boolean firstToLast = place(criterion) == 1 && others().noneMatch(other -> there.isAbove(criterion, other));
        boolean aloneAtAnEnd = beatenHere == size - 1 || there.place(criterion) == size;
        return 3 * overtaking >= 2L * (size - 1) || (firstToLast && aloneAtAnEnd && overtaking > 0);
    }

    private IntStream others() {
        return IntStream.range(0, size);
    }

    private static long bit(int first, int second) {
        return 1L << (second * (second - 1) / 2 + first);
    }
}
