package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Revisions;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** F-FUCOM: the expert's first criterion against the one in place {@code number} of their order. */
record FirstPlaceQuestion(int number, Answers.Pair pair) implements Comparison {
    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.FUCOM;
    }

    @Override
    public Optional<String> answer(Interview interview) {
        return given(interview).map(term -> sentence(interview, pair, term));
    }

    @Override
    public Component body(Interview interview) {
        FucomTerm least = interview.answers().fucom().stream()
                .limit(number - 1L)
                .map(FucomAnswer::term)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(FucomTerm.EQUAL);
        List<FucomTerm> terms = List.of(FucomTerm.values());
        Div choices = Html.group("choices", interview.text("first.group"));
        for (FucomTerm term : terms) {
            double strength = terms.indexOf(term) / (terms.size() - 1.0);
            boolean chosen = given(interview).equals(Optional.of(term));
            NativeButton choice =
                    choice(interview, pair, term, strength, chosen, answers -> Revisions.compared(answers, pair, term));
            choice.setEnabled(term.compareTo(least) >= 0);
            choices.add(choice);
        }
        if (least != FucomTerm.EQUAL) {
            choices.add(Layouts.hint(interview.text("first.least", wording(interview, least))));
        }
        return Widgets.div("against", interview.cards().beside(pair.criterion(), pair.against()), choices);
    }

    private Optional<FucomTerm> given(Interview interview) {
        return interview.answers().fucom().stream()
                .filter(place -> place.criterion().equals(pair.against()))
                .findFirst()
                .map(FucomAnswer::term);
    }
}
