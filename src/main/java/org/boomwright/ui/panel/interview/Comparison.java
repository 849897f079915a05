package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.html.NativeButton;
import java.util.function.UnaryOperator;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Term;

/** A question about two criteria, answered by a tap on a term of its questionnaire's scale. */
interface Comparison extends Question {
    Answers.Pair pair();

    @Override
    default String heading(Interview interview) {
        return naming(interview, "ask." + questionnaire(), pair());
    }

    @Override
    default String subject(Interview interview) {
        return naming(interview, "ask." + questionnaire() + ".subject", pair());
    }

    @Override
    default boolean isAbout(String criterion) {
        return pair().criterion().equals(criterion) || pair().against().equals(criterion);
    }

    /** A text whose two placeholders take the names of the pair. */
    default String naming(Interview interview, String key, Answers.Pair named) {
        return interview.text(key, interview.name(named.criterion()), interview.name(named.against()));
    }

    default String wording(Interview interview, Term term) {
        return interview.text(keyOf(term));
    }

    default String sentence(Interview interview, Answers.Pair judged, Term term) {
        return naming(interview, keyOf(term) + ".said", judged);
    }

    /**
     * One answer to tap. Its label is the whole sentence, for those who do not see its place on the screen.
     *
     * @param strength from 0 to 1, drawn as a bar behind the words
     */
    default NativeButton choice(
            Interview interview,
            Answers.Pair judged,
            Term term,
            double strength,
            boolean chosen,
            UnaryOperator<Answers> change) {
        NativeButton choice = Html.styled(
                "choice", new NativeButton(wording(interview, term), click -> interview.answer(this, change)));
        choice.setAriaLabel(sentence(interview, judged, term));
        choice.getElement().setAttribute("aria-pressed", String.valueOf(chosen));
        choice.getStyle().set("--strength", Math.round(100 * strength) + "%");
        return SaveStatus.saving(String.join(" ", keyOf(term), judged.criterion(), judged.against()), choice);
    }

    private String keyOf(Term term) {
        return "term." + questionnaire() + "." + term.key();
    }
}
