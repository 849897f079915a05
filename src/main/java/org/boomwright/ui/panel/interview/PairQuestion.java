package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Questionnaire;

/** F-AHP: one tap below a criterion says both that it matters more, and by how much. */
record PairQuestion(int number, Answers.Pair pair) implements Question {
    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.AHP;
    }

    @Override
    public String heading(Interview interview) {
        return "Which matters more for this design? By\u00a0how\u00a0much?";
    }

    @Override
    public String subject(Interview interview) {
        return interview.name(pair.criterion()) + " or " + interview.name(pair.against());
    }

    @Override
    public Optional<String> answer(Interview interview) {
        return interview.answers().ahpAnswer(pair).map(given -> sentence(interview, given));
    }

    @Override
    public Component body(Interview interview) {
        Div even = Html.group("choices even", "Neither matters more");
        for (AhpTerm term : AhpTerm.offered()) {
            if (!term.takesASide()) {
                even.add(choice(interview, new AhpAnswer(pair.criterion(), pair.against(), term), 0));
            }
        }
        return Html.box(
                "pair",
                side(interview, pair.criterion(), pair.against()),
                side(interview, pair.against(), pair.criterion()),
                even);
    }

    static String sentence(Interview interview, AhpAnswer answer) {
        String more = interview.name(answer.more());
        String less = interview.name(answer.less());
        AhpTerm term = answer.term();
        if (term.takesASide()) {
            return more + " is " + term.wording() + " than " + less;
        }
        return term == AhpTerm.EQUAL
                ? more + " is " + term.wording() + " as " + less
                : more + " and " + less + " are " + term.wording();
    }

    /** Whether two answers to one pair say the same; without a side, it does not matter which is named first. */
    static boolean agree(AhpAnswer one, AhpAnswer other) {
        return one.term() == other.term()
                && (!one.term().takesASide() || one.more().equals(other.more()));
    }

    private Div side(Interview interview, String more, String less) {
        List<AhpTerm> terms =
                AhpTerm.offered().stream().filter(AhpTerm::takesASide).toList();
        Div choices = Html.group("choices", interview.name(more) + " matters more");
        for (int step = 0; step < terms.size(); step++) {
            choices.add(choice(interview, new AhpAnswer(more, less, terms.get(step)), (step + 1.0) / terms.size()));
        }
        return Html.box("side", interview.cards().brief(more), choices);
    }

    private Component choice(Interview interview, AhpAnswer offered, double strength) {
        return Html.choice(
                offered.term().wording(),
                sentence(interview, offered),
                strength,
                interview
                        .answers()
                        .ahpAnswer(pair)
                        .filter(given -> agree(given, offered))
                        .isPresent(),
                () -> interview.answer(this, answers -> answers.with(offered)));
    }
}
