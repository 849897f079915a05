package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.boomwright.decision.findings.Contradiction;

/** Holds the orders of one expert's questionnaires against each other. */
final class Contradictions {
    private static final Comparator<Contradiction> WIDEST_FIRST =
            Comparator.comparingInt(found -> found.highPlace() - found.lowPlace());

    private Contradictions() {}

    /** The widest for each criterion that has one, the widest of all first. */
    static List<Contradiction> among(Map<Questionnaire, FuzzyWeights> byMethod, Answers answers) {
        Map<Questionnaire, Order> orders = new EnumMap<>(Questionnaire.class);
        byMethod.forEach((method, weights) ->
                orders.put(method, method == Questionnaire.FUCOM ? Order.stated(answers) : Order.of(weights.crisp())));
        List<Contradiction> widest = new ArrayList<>();
        for (String id : answers.criteria()) {
            int j = answers.criteria().indexOf(id);
            List<Contradiction> all = new ArrayList<>();
            orders.forEach((highIn, high) -> orders.forEach((lowIn, low) -> {
                if (high.drops(j, low)) {
                    all.add(new Contradiction(id, highIn, high.place(j), lowIn, low.place(j)));
                }
            }));
            all.stream().min(WIDEST_FIRST).ifPresent(widest::add);
        }
        return widest.stream().sorted(WIDEST_FIRST).toList();
    }
}
