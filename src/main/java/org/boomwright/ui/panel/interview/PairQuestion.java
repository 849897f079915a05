package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.ui.widgets.Widgets;

/** F-AHP: one tap below a criterion says both that it matters more, and by how much. */
record PairQuestion(int number, Answers.Pair pair) implements Comparison {
    @Override
    public Questionnaire questionnaire() {
        return Questionnaire.AHP;
    }

    @Override
    public Optional<String> answer(Interview interview) {
        return interview.answers().ahpAnswer(pair).map(given -> sentence(interview, given));
    }

    @Override
    public Component body(Interview interview) {
        Div even = Html.group("choices even", interview.text("pair.neither"));
        for (AhpTerm term : AhpTerm.offered()) {
            if (!term.takesASide()) {
                even.add(choice(interview, new AhpAnswer(pair.criterion(), pair.against(), term), 0));
            }
        }
        return Widgets.div(
                "pair",
                side(interview, pair.criterion(), pair.against()),
                side(interview, pair.against(), pair.criterion()),
                even);
    }

    String sentence(Interview interview, AhpAnswer answer) {
        return sentence(interview, new Answers.Pair(answer.more(), answer.less()), answer.term());
    }

    /** Whether two answers to one pair say the same; without a side, it does not matter which is named first. */
    static boolean agree(AhpAnswer one, AhpAnswer other) {
        return one.term() == other.term()
                && (!one.term().takesASide() || one.more().equals(other.more()));
    }

    private Div side(Interview interview, String more, String less) {
        List<AhpTerm> terms =
                AhpTerm.offered().stream().filter(AhpTerm::takesASide).toList();
        Div choices = Html.group("choices", interview.text("pair.side", interview.name(more)));
        for (int step = 0; step < terms.size(); step++) {
            choices.add(choice(interview, new AhpAnswer(more, less, terms.get(step)), (step + 1.0) / terms.size()));
        }
        return Widgets.div("side", interview.cards().brief(more), choices);
    }

    private Component choice(Interview interview, AhpAnswer offered, double strength) {
        Answers.Pair judged = new Answers.Pair(offered.more(), offered.less());
        Optional<AhpAnswer> given = interview.answers().ahpAnswer(pair);
        boolean chosen = given.isPresent() && agree(given.get(), offered);
        return choice(interview, judged, offered.term(), strength, chosen, answers -> answers.with(offered));
    }
}
