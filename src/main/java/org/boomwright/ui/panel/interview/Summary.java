package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Expert;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** The expert's own weights, and every answer with a way to change it. */
record Summary() implements Step {
    @Override
    public String key() {
        return "summary";
    }

    @Override
    public String heading(Interview interview) {
        if (!interview.isOwn()) {
            return interview.text("summary.designer");
        }
        return interview.text(interview.firstOpen().isEmpty() ? "summary.done" : "summary.soFar");
    }

    @Override
    public Component body(Interview interview) {
        Div body = Layouts.stack();
        TeamComparison team = new TeamComparison();
        if (interview.sitting().isClosed()) {
            body.add(new Notice(Tone.INFO, interview.text("summary.closed")));
        } else if (team.isDue(interview)) {
            body.add(note(
                    interview,
                    "info",
                    interview.text("team.invitation"),
                    Buttons.primary(interview.text("team.compare"), () -> interview.go(team))));
        } else if (interview.isOwn() && interview.firstOpen().isEmpty()) {
            body.add(new Notice(Tone.GOOD, interview.text("summary.complete")));
        }
        Expert expert = interview.sitting().expert();
        if (expert.hasAnswers()
                && !interview.sitting().needsConfirming()
                && !expert.answers().criteria().equals(interview.answers().criteria())) {
            body.add(new Notice(Tone.INFO, interview.text("summary.restated")));
        }
        interview
                .firstOpen()
                .ifPresent(open -> body.add(note(
                        interview,
                        "warning",
                        interview.text("summary.open"),
                        Buttons.primary(interview.text("summary.toOpen"), () -> interview.go(open)))));
        for (Check check : interview.itinerary().checks()) {
            if (!check.isIdle(interview)) {
                body.add(note(
                        interview,
                        "warning",
                        check.warning(interview),
                        Buttons.plain(interview.text("check.look"), () -> interview.visit(check))));
            }
        }
        interview.weights().ifPresent(own -> {
            OwnWeights weights = new OwnWeights(interview, own);
            if (interview.isChangeable() && !team.isIdle(interview) && !team.isDue(interview)) {
                weights.add(Layouts.row(Buttons.plain(interview.text("team.compare"), () -> interview.go(team))));
            }
            body.add(
                    weights,
                    new Reasons(
                            interview,
                            OwnWeights.heaviestFirst(interview.answers().criteria(), own.weights())));
        });
        body.add(answers(interview, interview.isChangeable()));
        return body;
    }

    static Panel answers(Interview interview, boolean changeable) {
        Panel panel = new Panel(interview.text("summary.answers"));
        for (Questionnaire part : interview.sitting().settings().questionnaires()) {
            List<Question> questions = interview.itinerary().questions(part);
            boolean complete = interview.answers().isComplete(part);
            Badge progress = new Badge(
                    complete ? Tone.GOOD : Tone.WARNING,
                    interview.text(
                            "progress.count",
                            interview.answers().answered(part),
                            part.questions(interview.answers().criteria().size())));
            panel.add(new Details(
                    Layouts.row(new Span(interview.task(part)), progress),
                    new AnswerList(interview, questions, changeable)));
        }
        return panel;
    }

    private static Component note(Interview interview, String tone, String text, Component action) {
        Div note = Widgets.div("notice with-action tone-" + tone, new Span(text));
        if (interview.isChangeable()) {
            note.add(action);
        }
        return note;
    }
}
