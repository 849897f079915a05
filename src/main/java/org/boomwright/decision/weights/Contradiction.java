package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A criterion that one expert puts near the top in one questionnaire and near the bottom in another. Their mean hides
 * that, and is what the expert meant in neither.
 *
 * @param criterion its id
 * @param highPlace counted from 1, as is the low one
 */
public record Contradiction(String criterion, Questionnaire highIn, int highPlace, Questionnaire lowIn, int lowPlace) {

    /** The widest for each criterion that has one, the widest of all first. */
    static List<Contradiction> among(Map<Questionnaire, FuzzyWeights> byMethod, Answers answers) {
        Map<Questionnaire, Order> orders = new EnumMap<>(Questionnaire.class);
        byMethod.forEach((method, weights) ->
                orders.put(method, method == Questionnaire.FUCOM ? Order.stated(answers) : Order.of(weights.crisp())));
        Comparator<Contradiction> widestFirst = Comparator.comparingInt(found -> found.highPlace - found.lowPlace);
        List<Contradiction> widest = new ArrayList<>();
        for (String id : answers.criteria()) {
            int j = answers.criteria().indexOf(id);
            List<Contradiction> all = new ArrayList<>();
            orders.forEach((highIn, high) -> orders.forEach((lowIn, low) -> {
                if (high.drops(j, low)) {
                    all.add(new Contradiction(id, highIn, high.place(j), lowIn, low.place(j)));
                }
            }));
            all.stream().min(widestFirst).ifPresent(widest::add);
        }
        return widest.stream().sorted(widestFirst).toList();
    }
}
