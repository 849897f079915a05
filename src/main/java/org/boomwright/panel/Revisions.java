package org.boomwright.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.input.InputException;

/** Changes to an expert's answers that touch more than one question. */
public final class Revisions {
    private Revisions() {}

    /** Sets F-FUCOM's order. Comparisons are kept down to the first place that has changed. */
    public static Answers ordered(Answers answers, List<String> order) {
        if (order.size() != answers.criteria().size() || !Set.copyOf(order).containsAll(answers.criteria())) {
            throw new InputException("Order", "must hold each criterion once");
        }
        List<FucomAnswer> before = answers.fucom();
        List<FucomAnswer> after = new ArrayList<>();
        boolean unchanged = true;
        for (int place = 0; place < order.size(); place++) {
            String criterion = order.get(place);
            unchanged &= place < before.size() && before.get(place).criterion().equals(criterion);
            after.add(unchanged ? before.get(place) : new FucomAnswer(criterion, place == 0 ? FucomTerm.EQUAL : null));
        }
        return answers.withFucom(after);
    }

    /**
     * Says how much more important the first criterion is than another. Terms may not shrink down the order, so smaller
     * ones further down are withdrawn, to be asked again.
     */
    public static Answers compared(Answers answers, Answers.Pair firstAndOther, FucomTerm term) {
        List<FucomAnswer> changed = new ArrayList<>(answers.fucom());
        List<String> order = changed.stream().map(FucomAnswer::criterion).toList();
        int place = order.indexOf(firstAndOther.against());
        if (place < 1 || order.indexOf(firstAndOther.criterion()) != 0) {
            throw new InputException("Order", "was changed in another window; please answer again");
        }
        changed.set(place, new FucomAnswer(firstAndOther.against(), term));
        for (int later = place + 1; later < changed.size(); later++) {
            FucomTerm given = changed.get(later).term();
            if (given != null && given.compareTo(term) < 0) {
                changed.set(later, new FucomAnswer(order.get(later), null));
            }
        }
        return answers.withFucom(changed);
    }

    /** The answers to those questions that are still asked about other criteria. */
    static Answers carriedOver(Answers answers, List<String> criteria) {
        if (answers.criteria().equals(criteria)) {
            return answers;
        }
        List<Answers.Pair> neighbours = Answers.none(criteria).pipreciaQuestions();
        return new Answers(
                criteria,
                answers.ahp().stream()
                        .filter(answer -> criteria.contains(answer.more()) && criteria.contains(answer.less()))
                        .toList(),
                carriedOrder(answers.fucom(), criteria),
                answers.piprecia().stream()
                        .filter(answer -> neighbours.contains(new Answers.Pair(answer.criterion(), answer.against())))
                        .toList());
    }

    private static List<FucomAnswer> carriedOrder(List<FucomAnswer> order, List<String> criteria) {
        List<FucomAnswer> kept = order.stream()
                .filter(answer -> criteria.contains(answer.criterion()))
                .toList();
        // Every comparison is with the first criterion, and goes with it.
        boolean firstStays = kept.isEmpty() || kept.get(0).equals(order.get(0));
        return firstStays
                ? kept
                : kept.stream()
                        .map(answer -> new FucomAnswer(answer.criterion(), null))
                        .toList();
    }
}
