package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.ui.widgets.Widgets;

/** Where a question stands: one bar for each questionnaire, as long as its share of the questions. */
final class Progress extends Div {
    Progress(Interview interview, Question question) {
        List<Questionnaire> parts = interview.sitting().settings().questionnaires();
        Answers answers = interview.answers();
        addClassName("progress");
        int criteria = answers.criteria().size();
        Div bars = Widgets.div("progress-bars");
        for (Questionnaire part : parts) {
            Div bar = Html.bar(answers.answered(part) / (double) part.questions(criteria));
            bar.getStyle().set("flex-grow", String.valueOf(part.questions(criteria)));
            bars.add(bar);
        }
        int answered = parts.stream().mapToInt(answers::answered).sum();
        int questions =
                parts.stream().mapToInt(part -> part.questions(criteria)).sum();
        bars.getElement()
                .setAttribute("role", "progressbar")
                .setAttribute("aria-label", interview.text("progress.label"))
                .setAttribute("aria-valuenow", String.valueOf(answered))
                .setAttribute("aria-valuemax", String.valueOf(questions));
        Questionnaire part = question.questionnaire();
        Span place = parts.size() > 1
                ? new Span(
                        new Span(interview.text("progress.part", parts.indexOf(part) + 1, parts.size())),
                        Html.text("task", ": " + interview.task(part)))
                : new Span(interview.task(part));
        add(
                place,
                Html.text("count", interview.text("progress.question", question.number(), part.questions(criteria))),
                bars);
    }
}
