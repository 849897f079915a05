package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Revisions;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;

/** F-FUCOM's first question: the order of the criteria. */
record OrderQuestion() implements Question {
    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.FUCOM;
    }

    @Override
    public int number() {
        return 1;
    }

    @Override
    public String heading(Interview interview) {
        return "Put the criteria in order, most important first";
    }

    @Override
    public String subject(Interview interview) {
        return "The order of the criteria";
    }

    @Override
    public Optional<String> answer(Interview interview) {
        Answers answers = interview.answers();
        return answers.answered(Questionnaire.FUCOM) == 0
                ? Optional.empty()
                : Optional.of(order(answers).stream()
                        .map(interview::name)
                        .collect(Collectors.joining(", ", "Most important first: ", "")));
    }

    @Override
    public Component body(Interview interview) {
        SortableList list = new SortableList(order(interview.answers()), interview.cards());
        return Html.box(
                "ordering stack",
                Layouts.hint("Drag a row by its handle, or use its arrows. Tap a name to see what it means."),
                list,
                Buttons.primary(
                        "Save this order",
                        () -> interview.answer(this, answers -> Revisions.ordered(answers, list.order()))));
    }

    /** The order so far, followed by the criteria that it lacks. */
    private static List<String> order(Answers answers) {
        return Stream.concat(answers.fucom().stream().map(FucomAnswer::criterion), answers.criteria().stream())
                .distinct()
                .toList();
    }
}
