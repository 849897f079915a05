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

    /**
     * Sets F-FUCOM's order. Comparisons are kept down to the first place that has changed; a new criterion that is put
     * between others changes no place.
     */
    public static Answers ordered(Answers answers, List<String> order) {
        if (order.size() != answers.criteria().size() || !Set.copyOf(order).containsAll(answers.criteria())) {
            throw new InputException("Order", "must hold each criterion once");
        }
        List<FucomAnswer> before = answers.fucom();
        List<FucomAnswer> after = new ArrayList<>();
        List<String> known = before.stream().map(FucomAnswer::criterion).toList();
        boolean unchanged = known.indexOf(order.get(0)) == 0;
        int next = 0;
        for (String criterion : order) {
            FucomAnswer answer = new FucomAnswer(criterion, after.isEmpty() ? FucomTerm.EQUAL : null);
            if (known.contains(criterion)) {
                unchanged &= known.get(next).equals(criterion);
                answer = unchanged ? before.get(next) : answer;
                next++;
            }
            after.add(answer);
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
}
