package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** F-PIPRECIA: a criterion against its neighbour in the study's list. */
record NeighbourQuestion(int number, Answers.Pair pair) implements Comparison {
    private static final int STEPS = PipreciaTerm.values().length / 2;

    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.PIPRECIA;
    }

    @Override
    public Optional<String> answer(Interview interview) {
        return given(interview).map(term -> sentence(interview, pair, term));
    }

    @Override
    public Component body(Interview interview) {
        Div less = Html.group("choices less", interview.text("neighbour.less"));
        Div more = Html.group("choices", interview.text("neighbour.more"));
        for (int step = 1; step <= STEPS; step++) {
            less.add(choice(interview, -step));
            more.add(choice(interview, step));
        }
        Span stem = Html.text("stem", interview.text("neighbour.stem", interview.name(pair.criterion())));
        Div scale = Widgets.div("scale", stem, Widgets.div("choices even", choice(interview, 0)), less, more);
        Div body = Widgets.div("against", interview.cards().beside(pair.against(), pair.criterion()), scale);
        if (number == interview.answers().criteria().size()) {
            body.addComponentAsFirst(Layouts.hint(interview.text("neighbour.back")));
        }
        return body;
    }

    private Component choice(Interview interview, int step) {
        PipreciaTerm term = PipreciaTerm.values()[STEPS + step];
        PipreciaAnswer offered = new PipreciaAnswer(pair.criterion(), pair.against(), term);
        boolean chosen = given(interview).equals(Optional.of(term));
        return choice(interview, pair, term, Math.abs(step) / (double) STEPS, chosen, answers -> answers.with(offered));
    }

    private Optional<PipreciaTerm> given(Interview interview) {
        return interview.answers().pipreciaAnswer(pair).map(PipreciaAnswer::term);
    }
}
