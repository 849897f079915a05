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

/** F-FUCOM: the expert's first criterion against the one in place {@code number} of their order. */
record FirstPlaceQuestion(int number, Answers.Pair pair) implements Question {
    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.FUCOM;
    }

    @Override
    public String heading(Interview interview) {
        return "How much more important is " + interview.name(pair.criterion()) + " than "
                + interview.name(pair.against()) + "?";
    }

    @Override
    public String subject(Interview interview) {
        return interview.name(pair.criterion()) + " over " + interview.name(pair.against());
    }

    @Override
    public Optional<String> answer(Interview interview) {
        return given(interview).map(term -> sentence(interview, term));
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
        Div choices = Html.group("choices", "How much more important");
        for (FucomTerm term : terms) {
            NativeButton choice = Html.choice(
                    term.wording(),
                    sentence(interview, term),
                    terms.indexOf(term) / (terms.size() - 1.0),
                    given(interview).equals(Optional.of(term)),
                    () -> interview.answer(this, answers -> Revisions.compared(answers, pair, term)));
            choice.setEnabled(term.compareTo(least) >= 0);
            choices.add(choice);
        }
        if (least != FucomTerm.EQUAL) {
            choices.add(Layouts.hint("A criterion higher in the order got “" + least.wording()
                    + "”, so this one cannot get less. Go back to change that answer or the order."));
        }
        return Html.box(
                "against",
                Html.box(
                        "compared",
                        interview.cards().brief(pair.criterion()),
                        interview.cards().brief(pair.against())),
                choices);
    }

    private Optional<FucomTerm> given(Interview interview) {
        return interview.answers().fucom().stream()
                .filter(place -> place.criterion().equals(pair.against()))
                .findFirst()
                .map(FucomAnswer::term);
    }

    private String sentence(Interview interview, FucomTerm term) {
        return subject(interview) + ": " + term.wording();
    }
}
