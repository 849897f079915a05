package org.boomwright.ui.panel.interview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Sitting;

/** The steps of an interview, in order. F-FUCOM's comparisons join it once the criteria have been put in order. */
record Itinerary(List<Step> steps) {
    /** The designer, who enters answers from paper, needs no introduction. */
    static Itinerary of(Sitting sitting, boolean introduced) {
        List<Step> steps = new ArrayList<>(introduced ? List.of(new Welcome(), new CriteriaTour()) : List.of());
        Answers answers = sitting.answers();
        for (Questionnaire part : sitting.settings().questionnaires()) {
            steps.addAll(
                    switch (part) {
                        case AHP -> pairs(answers.ahpQuestions());
                        case FUCOM -> ranking(answers);
                        case PIPRECIA -> neighbours(answers.pipreciaQuestions());
                    });
        }
        steps.addAll(List.of(new PartsCheck(), new TeamComparison(), new Summary()));
        return new Itinerary(List.copyOf(steps));
    }

    Optional<Step> find(String key) {
        return steps.stream().filter(step -> step.key().equals(key)).findFirst();
    }

    List<Question> questions() {
        return only(Question.class).toList();
    }

    List<Question> questions(Questionnaire part) {
        return only(Question.class)
                .filter(question -> question.questionnaire() == part)
                .toList();
    }

    List<Check> checks() {
        return only(Check.class).toList();
    }

    /** The nearest wanted step after this one, or with a direction of -1 before it. */
    Optional<Step> neighbour(Step from, int direction, Predicate<Step> wanted) {
        int at = steps.stream().map(Step::key).toList().indexOf(from.key());
        return IntStream.iterate(at + direction, next -> next >= 0 && next < steps.size(), next -> next + direction)
                .mapToObj(steps::get)
                .filter(wanted)
                .findFirst();
    }

    private <T> Stream<T> only(Class<T> type) {
        return steps.stream().filter(type::isInstance).map(type::cast);
    }

    private static List<Step> pairs(List<Answers.Pair> pairs) {
        List<Step> steps = new ArrayList<>();
        pairs.forEach(pair -> steps.add(new PairQuestion(steps.size() + 1, pair)));
        steps.add(new ConsistencyCheck());
        return steps;
    }

    private static List<Step> ranking(Answers answers) {
        List<Step> steps = new ArrayList<>(List.of(new OrderQuestion()));
        if (answers.answered(Questionnaire.FUCOM) > 0) {
            List<String> order =
                    answers.fucom().stream().map(FucomAnswer::criterion).toList();
            for (String other : order.subList(1, order.size())) {
                steps.add(new FirstPlaceQuestion(steps.size() + 1, new Answers.Pair(order.get(0), other)));
            }
        }
        return steps;
    }

    private static List<Step> neighbours(List<Answers.Pair> pairs) {
        List<Step> steps = new ArrayList<>();
        pairs.forEach(pair -> steps.add(new NeighbourQuestion(steps.size() + 1, pair)));
        steps.add(new PassesCheck());
        return steps;
    }
}
