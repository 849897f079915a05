package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.ui.kit.Layouts;

/** F-PIPRECIA: a criterion against its neighbour in the study's list. */
record NeighbourQuestion(int number, Answers.Pair pair) implements Question {
    private static final int STEPS = PipreciaTerm.values().length / 2;

    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.PIPRECIA;
    }

    @Override
    public String heading(Interview interview) {
        return "Compared with " + interview.name(pair.against()) + ", how important is "
                + interview.name(pair.criterion()) + "?";
    }

    @Override
    public String subject(Interview interview) {
        return interview.name(pair.criterion()) + " compared with " + interview.name(pair.against());
    }

    @Override
    public Optional<String> answer(Interview interview) {
        return given(interview).map(term -> sentence(interview, term));
    }

    @Override
    public Component body(Interview interview) {
        Div less = Html.group("choices less", "Less important");
        Div more = Html.group("choices", "More important");
        for (int step = 1; step <= STEPS; step++) {
            less.add(choice(interview, -step));
            more.add(choice(interview, step));
        }
        Div body = Html.box(
                "against",
                Html.box(
                        "compared",
                        interview.cards().brief(pair.against()),
                        interview.cards().brief(pair.criterion())),
                Html.box(
                        "scale",
                        Html.text("stem", interview.name(pair.criterion()) + " is…"),
                        Html.box("choices even", choice(interview, 0)),
                        less,
                        more));
        if (number == interview.answers().criteria().size()) {
            body.addComponentAsFirst(
                    Layouts.hint("Now back up the list: the same pairs from the other side, as a check."));
        }
        return body;
    }

    private Component choice(Interview interview, int step) {
        PipreciaTerm term = PipreciaTerm.values()[STEPS + step];
        return Html.choice(
                term.wording(),
                sentence(interview, term),
                Math.abs(step) / (double) STEPS,
                given(interview).equals(Optional.of(term)),
                () -> interview.answer(
                        this, answers -> answers.with(new PipreciaAnswer(pair.criterion(), pair.against(), term))));
    }

    private Optional<PipreciaTerm> given(Interview interview) {
        return interview.answers().pipreciaAnswer(pair).map(PipreciaAnswer::term);
    }

    private String sentence(Interview interview, PipreciaTerm term) {
        return interview.name(pair.criterion()) + " is " + term.wording()
                + (term == PipreciaTerm.EQUAL ? " as " : " than ") + interview.name(pair.against());
    }
}
