package org.boomwright.decision.weights;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boomwright.decision.Criterion;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.jspecify.annotations.Nullable;

/** What makes an answer invalid, as opposed to missing. */
final class AnswerRules {
    /** Far outside every scale in use, yet narrow enough to keep the arithmetic well conditioned. */
    private static final double LARGEST_RATIO = 20;

    private static final double PIPRECIA_MARGIN = 0.01;

    private final List<String> criteria;

    AnswerRules(List<String> criteria) {
        Criterion.checkIds(criteria);
        this.criteria = criteria;
    }

    void check(List<AhpAnswer> ahp, List<FucomAnswer> fucom, List<PipreciaAnswer> piprecia) {
        checkAhp(ahp);
        checkFucom(fucom);
        checkPiprecia(piprecia);
    }

    private void checkAhp(List<AhpAnswer> answers) {
        Set<Set<String>> pairs = new HashSet<>();
        for (AhpAnswer answer : answers) {
            String place = "F-AHP, " + answer.more() + " over " + answer.less();
            if (position(place, answer.more()) == position(place, answer.less())) {
                throw new InputException(place, "compares a criterion with itself");
            }
            if (!pairs.add(Set.of(answer.more(), answer.less()))) {
                throw new InputException(place, "this pair is answered twice; keep one answer");
            }
            checkRatio(place, answer.triple());
        }
    }

    private void checkFucom(List<FucomAnswer> answers) {
        Set<Integer> ranked = new HashSet<>();
        FucomTerm reached = FucomTerm.EQUAL;
        for (FucomAnswer answer : answers) {
            String place = "F-FUCOM, " + answer.criterion();
            if (!ranked.add(position(place, answer.criterion()))) {
                throw new InputException(place, "is in the order twice");
            }
            checkRatio(place, answer.triple());
            FucomTerm term = answer.term();
            if (term == null) {
                continue;
            }
            if (ranked.size() == 1 && term != FucomTerm.EQUAL) {
                throw new InputException(
                        place, "comes first and is compared with itself, so its term must be \"equal\"");
            }
            if (term.compareTo(reached) < 0) {
                throw new InputException(
                        place,
                        "\"" + term.key() + "\" follows \"" + reached.key()
                                + "\"; going down the order, the term may stay or grow but not shrink");
            }
            reached = term;
        }
    }

    private void checkPiprecia(List<PipreciaAnswer> answers) {
        Set<List<String>> asked = new HashSet<>();
        for (PipreciaAnswer answer : answers) {
            String place = "F-PIPRECIA, " + answer.criterion() + " against " + answer.against();
            if (Math.abs(position(place, answer.criterion()) - position(place, answer.against())) != 1) {
                throw new InputException(place, "these are not neighbours in " + String.join(", ", criteria));
            }
            if (!asked.add(List.of(answer.criterion(), answer.against()))) {
                throw new InputException(place, "is answered twice; keep one answer");
            }
            checkParts(place, answer.triple(), PIPRECIA_MARGIN, 2 - PIPRECIA_MARGIN);
        }
    }

    private int position(String place, String criterion) {
        int position = criteria.indexOf(criterion);
        if (position < 0) {
            throw new InputException(
                    place, "\"" + criterion + "\" is not one of the criteria " + String.join(", ", criteria));
        }
        return position;
    }

    private static void checkRatio(String place, @Nullable Fuzzy triple) {
        checkParts(place, triple, 1 / LARGEST_RATIO, LARGEST_RATIO);
        if (triple != null && (triple.low() > triple.likely() || triple.likely() > triple.high())) {
            throw new InputException(place + ", triple", "must run from lowest to highest");
        }
    }

    private static void checkParts(String place, @Nullable Fuzzy triple, double lowest, double highest) {
        if (triple != null) {
            for (double part : new double[] {triple.low(), triple.likely(), triple.high()}) {
                Require.between(place + ", triple", part, lowest, highest);
            }
        }
    }
}
