package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;

/** The expert's own weights, and every answer with a way to change it. */
record Summary() implements Step {
    @Override
    public String key() {
        return "summary";
    }

    @Override
    public String heading(Interview interview) {
        if (!interview.isOwn()) {
            return "Weights and answers";
        }
        return interview.firstOpen().isEmpty() ? "Thank you. These are your weights" : "Your answers so far";
    }

    @Override
    public Component body(Interview interview) {
        Div body = Layouts.stack();
        if (interview.sitting().isClosed()) {
            body.add(new Notice(Tone.INFO, "The panel has closed, so the answers can no longer be changed."));
        } else if (interview.isOwn() && interview.firstOpen().isEmpty()) {
            body.add(new Notice(
                    Tone.GOOD,
                    "The designer has all your answers, so you can close this page. Your link lets you change them"
                            + " until the panel closes."));
        }
        interview
                .firstOpen()
                .ifPresent(open -> body.add(note(
                        interview,
                        "A questionnaire counts only when all its questions are answered.",
                        Buttons.primary("Go to the first open question", () -> interview.go(open)))));
        for (Check check : interview.itinerary().checks()) {
            if (!check.isIdle(interview)) {
                body.add(note(
                        interview, check.warning() + ".", Buttons.plain("Have a look", () -> interview.visit(check))));
            }
        }
        interview.weights().ifPresent(weights -> body.add(new OwnWeights(interview, weights)));
        body.add(answers(interview, interview.isChangeable()));
        return body;
    }

    static Panel answers(Interview interview, boolean changeable) {
        Panel panel = new Panel("Answers");
        for (Questionnaire part : interview.sitting().settings().questionnaires()) {
            List<Question> questions = interview.itinerary().questions(part);
            boolean complete = interview.answers().isComplete(part);
            Badge progress = new Badge(
                    complete ? Tone.GOOD : Tone.WARNING,
                    interview.answers().answered(part) + " of "
                            + part.questions(interview.answers().criteria().size()));
            panel.add(new Details(
                    Layouts.row(new Span(part.task()), progress), new AnswerList(interview, questions, changeable)));
        }
        return panel;
    }

    private static Component note(Interview interview, String text, Component action) {
        Div note = Html.box("notice tone-warning with-action", new Span(text));
        if (interview.isChangeable()) {
            note.add(action);
        }
        return note;
    }
}
