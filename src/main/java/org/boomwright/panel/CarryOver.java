package org.boomwright.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;

/**
 * Restates answers for another list of criteria. A question that was never asked, but is about criteria that the expert
 * has judged, gets the term nearest to what their answers imply. So only a new criterion leaves questions open.
 */
final class CarryOver {
    private CarryOver() {}

    static Answers to(List<String> criteria, Answers answers) {
        if (answers.criteria().equals(criteria)) {
            return answers;
        }
        List<AhpAnswer> pairs = answers.ahp().stream()
                .filter(answer -> criteria.contains(answer.more()) && criteria.contains(answer.less()))
                .toList();
        List<PipreciaAnswer> neighbours = Answers.none(criteria).pipreciaQuestions().stream()
                .flatMap(pair -> answers.pipreciaAnswer(pair).or(() -> chained(answers, pair)).stream())
                .toList();
        return new Answers(criteria, pairs, order(answers.fucom(), criteria), neighbours);
    }

    private static List<FucomAnswer> order(List<FucomAnswer> order, List<String> criteria) {
        List<FucomAnswer> kept = order.stream()
                .filter(answer -> criteria.contains(answer.criterion()))
                .toList();
        if (kept.isEmpty() || kept.get(0).equals(order.get(0))) {
            return kept;
        }
        // Every comparison was with a criterion that has gone, so it is divided by that of the new first.
        FucomTerm first = kept.get(0).term();
        List<FucomAnswer> restated =
                new ArrayList<>(List.of(new FucomAnswer(kept.get(0).criterion(), FucomTerm.EQUAL)));
        for (FucomAnswer answer : kept.subList(1, kept.size())) {
            FucomTerm term = answer.term();
            restated.add(
                    new FucomAnswer(answer.criterion(), first == null || term == null ? null : divided(term, first)));
        }
        return restated;
    }

    private static FucomTerm divided(FucomTerm term, FucomTerm by) {
        List<FucomTerm> aboveEqual = List.of(FucomTerm.values()).subList(1, FucomTerm.values().length);
        double ratio = term.value().likely() / by.value().likely();
        return term == by
                ? FucomTerm.EQUAL
                : nearest(aboveEqual, other -> other.value().likely(), ratio);
    }

    /** Multiplies the steps that lay between the two in the old list, if all were answered. */
    private static Optional<PipreciaAnswer> chained(Answers answers, Answers.Pair pair) {
        List<String> old = answers.criteria();
        int from = old.indexOf(pair.against());
        int to = old.indexOf(pair.criterion());
        if (from < 0 || to < 0) {
            return Optional.empty();
        }
        int direction = Integer.signum(to - from);
        double ratio = 1;
        for (int at = from; at != to; at += direction) {
            Optional<PipreciaAnswer> step =
                    answers.pipreciaAnswer(new Answers.Pair(old.get(at + direction), old.get(at)));
            if (step.isEmpty()) {
                return Optional.empty();
            }
            ratio *= ratio(step.get().term());
        }
        return Optional.of(new PipreciaAnswer(
                pair.criterion(), pair.against(), nearest(List.of(PipreciaTerm.values()), CarryOver::ratio, ratio)));
    }

    /** The weight of a criterion over its neighbour's, as F-PIPRECIA reads the term. */
    private static double ratio(PipreciaTerm term) {
        return 1 / (2 - term.value().gradedMean());
    }

    private static <T> T nearest(List<T> scale, ToDoubleFunction<T> ratioOf, double ratio) {
        return scale.stream()
                .min(Comparator.comparingDouble(term -> Math.abs(Math.log(ratioOf.applyAsDouble(term) / ratio))))
                .orElseThrow();
    }
}
