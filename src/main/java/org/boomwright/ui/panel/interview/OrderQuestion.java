package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Revisions;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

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
        return interview.text("order.heading");
    }

    @Override
    public String subject(Interview interview) {
        return interview.text("order.subject");
    }

    @Override
    public boolean isAbout(String criterion) {
        return true;
    }

    @Override
    public Optional<String> answer(Interview interview) {
        Answers answers = interview.answers();
        return answers.answered(Questionnaire.FUCOM) == 0
                ? Optional.empty()
                : Optional.of(interview.text("order.answer", interview.names(order(answers))));
    }

    @Override
    public Component body(Interview interview) {
        List<String> order = order(interview.answers());
        List<String> unplaced = order.subList(interview.answers().fucom().size(), order.size());
        SortableList list = new SortableList(order, interview.cards(), interview.language());
        String hint = unplaced.isEmpty() || unplaced.size() == order.size()
                ? interview.text("order.hint")
                : interview.text("order.new", interview.names(unplaced));
        Runnable save = () -> interview.answer(this, answers -> Revisions.ordered(answers, list.order()));
        Component button = SaveStatus.saving("", Buttons.primary(interview.text("order.save"), save));
        return Widgets.div("ordering stack", Layouts.hint(hint), list, button);
    }

    /** The order so far, followed by the criteria that it lacks. */
    private static List<String> order(Answers answers) {
        return Stream.concat(answers.fucom().stream().map(FucomAnswer::criterion), answers.criteria().stream())
                .distinct()
                .toList();
    }
}
