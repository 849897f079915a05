package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What one expert has answered so far. Gaps are allowed and make a questionnaire a draft; invalid answers are refused.
 *
 * @param criteria the ids of the criteria that were asked about, in the study's order
 * @param fucom in the expert's order, most important first
 * @param piprecia both passes; which pass an answer belongs to follows from its neighbour
 */
public record Answers(
        List<String> criteria, List<AhpAnswer> ahp, List<FucomAnswer> fucom, List<PipreciaAnswer> piprecia) {

    public Answers {
        criteria = List.copyOf(criteria);
        ahp = List.copyOf(ahp);
        fucom = List.copyOf(fucom);
        piprecia = List.copyOf(piprecia);
        new AnswerRules(criteria).check(ahp, fucom, piprecia);
    }

    /** A question about two criteria. */
    public record Pair(String criterion, String against) {}

    public static Answers none(List<String> criteria) {
        return new Answers(criteria, List.of(), List.of(), List.of());
    }

    /** The questions of F-AHP in the order to ask them. */
    public List<Pair> ahpQuestions() {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < criteria.size(); i++) {
            for (int j = i + 1; j < criteria.size(); j++) {
                pairs.add(new Pair(criteria.get(i), criteria.get(j)));
            }
        }
        return pairs;
    }

    /** The questions of F-PIPRECIA in the order to ask them: down the list, then back up. */
    public List<Pair> pipreciaQuestions() {
        List<Pair> pairs = new ArrayList<>();
        for (int j = 1; j < criteria.size(); j++) {
            pairs.add(new Pair(criteria.get(j), criteria.get(j - 1)));
        }
        for (int j = criteria.size() - 2; j >= 0; j--) {
            pairs.add(new Pair(criteria.get(j), criteria.get(j + 1)));
        }
        return pairs;
    }

    public Optional<AhpAnswer> ahpAnswer(Pair pair) {
        return ahp.stream()
                .filter(answer -> answer.compares(pair.criterion(), pair.against()))
                .findFirst();
    }

    public Optional<PipreciaAnswer> pipreciaAnswer(Pair pair) {
        return piprecia.stream()
                .filter(answer -> answer.compares(pair.criterion(), pair.against()))
                .findFirst();
    }

    /** Adds the answer, in place of an earlier one to the same question. */
    public Answers with(AhpAnswer answer) {
        List<AhpAnswer> changed = new ArrayList<>(ahp);
        changed.removeIf(old -> old.compares(answer.more(), answer.less()));
        changed.add(answer);
        return new Answers(criteria, changed, fucom, piprecia);
    }

    /** Adds the answer, in place of an earlier one to the same question. */
    public Answers with(PipreciaAnswer answer) {
        List<PipreciaAnswer> changed = new ArrayList<>(piprecia);
        changed.removeIf(old -> old.compares(answer.criterion(), answer.against()));
        changed.add(answer);
        return new Answers(criteria, ahp, fucom, changed);
    }

    public Answers withFucom(List<FucomAnswer> ordered) {
        return new Answers(criteria, ahp, ordered, piprecia);
    }

    /** How many of the questionnaire's {@link Questionnaire#questions questions} have an answer. */
    public int answered(Questionnaire questionnaire) {
        return switch (questionnaire) {
            case AHP -> ahp.size();
            case FUCOM ->
                fucom.size() < criteria.size() ? 0 : fucom.size() - openFucom().size();
            case PIPRECIA -> piprecia.size();
        };
    }

    public boolean isComplete(Questionnaire questionnaire) {
        return answered(questionnaire) == questionnaire.questions(criteria.size());
    }

    /** The open questions in words; {@code naming} turns a criterion's id into the name to show. */
    public List<String> missing(Questionnaire questionnaire, UnaryOperator<String> naming) {
        if (questionnaire == Questionnaire.FUCOM && fucom.size() < criteria.size()) {
            return List.of("the order of the criteria");
        }
        List<Pair> open = switch (questionnaire) {
            case AHP ->
                ahpQuestions().stream()
                        .filter(pair -> ahpAnswer(pair).isEmpty())
                        .toList();
            case FUCOM -> openFucom();
            case PIPRECIA ->
                pipreciaQuestions().stream()
                        .filter(pair -> pipreciaAnswer(pair).isEmpty())
                        .toList();
        };
        return open.stream()
                .map(pair -> naming.apply(pair.criterion()) + " against " + naming.apply(pair.against()))
                .toList();
    }

    private List<Pair> openFucom() {
        return fucom.stream()
                .skip(1)
                .filter(answer -> answer.term() == null)
                .map(answer -> new Pair(fucom.get(0).criterion(), answer.criterion()))
                .toList();
    }
}
