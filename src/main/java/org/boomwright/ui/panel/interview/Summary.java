package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.boomwright.decision.weights.Answers;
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
            Component compare = Buttons.primary(interview.text("team.compare"), () -> interview.go(team));
            body.add(note(interview, "info", interview.text("team.invitation"), compare));
        } else if (interview.isOwn() && interview.firstOpen().isEmpty()) {
            body.add(new Notice(Tone.GOOD, interview.text("summary.complete")));
        }
        Expert expert = interview.sitting().expert();
        if (expert.hasAnswers()
                && !interview.sitting().needsConfirming()
                && !expert.answers().criteria().equals(interview.answers().criteria())) {
            body.add(new Notice(Tone.INFO, interview.text("summary.restated")));
        }
        interview.firstOpen().ifPresent(open -> {
            Component resume = Buttons.primary(interview.text("summary.toOpen"), () -> interview.go(open));
            body.add(note(interview, "warning", interview.text("summary.open"), resume));
        });
        for (Check check : interview.itinerary().checks()) {
            if (!check.isIdle(interview)) {
                Component look = Buttons.plain(interview.text("check.look"), () -> interview.visit(check));
                body.add(note(interview, "warning", check.warning(interview), look));
            }
        }
        interview.weights().ifPresent(own -> {
            OwnWeights weights = new OwnWeights(interview, own);
            if (interview.isChangeable() && !team.isIdle(interview) && !team.isDue(interview)) {
                weights.add(Layouts.row(Buttons.plain(interview.text("team.compare"), () -> interview.go(team))));
            }
            List<String> order = OwnWeights.heaviestFirst(interview.answers().criteria(), own.weights());
            body.add(weights, new Reasons(interview, order));
        });
        body.add(answers(interview, interview.isChangeable()));
        return body;
    }

    static Panel answers(Interview interview, boolean changeable) {
        Panel panel = new Panel(interview.text("summary.answers"));
        Answers answers = interview.answers();
        for (Questionnaire part : interview.sitting().settings().questionnaires()) {
            int questions = part.questions(answers.criteria().size());
            Badge progress = new Badge(
                    answers.isComplete(part) ? Tone.GOOD : Tone.WARNING,
                    interview.text("progress.count", answers.answered(part), questions));
            AnswerList list = new AnswerList(interview, interview.itinerary().questions(part), changeable);
            panel.add(new Details(Layouts.row(new Span(interview.task(part)), progress), list));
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
