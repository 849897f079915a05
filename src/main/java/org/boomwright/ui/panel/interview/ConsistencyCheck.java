package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Optional;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpConsistency;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;

/** After F-AHP: the judgments that fit the others least, each with the answer that the others imply. */
record ConsistencyCheck() implements Check {
    @Override
    public String key() {
        return "ahp-check";
    }

    @Override
    public String warning() {
        return "Some of the pairs contradict each other";
    }

    @Override
    public boolean isIdle(Interview interview) {
        return consistency(interview).filter(AhpConsistency::warns).isEmpty();
    }

    @Override
    public Component findings(Interview interview) {
        AhpConsistency consistency = consistency(interview).orElseThrow();
        Div findings = Layouts.stack(new Paragraph("If A matters more than B, and B more than C, then A should matter"
                + " more than C. These answers fit the rest least, the worst first. Changing one is often enough."));
        consistency.toReview().forEach(judgment -> findings.add(card(interview, judgment)));
        findings.add(Layouts.hint("The consistency ratio is " + Numbers.fixed(consistency.ratio(), 3) + "; up to "
                + Numbers.fixed(AhpConsistency.LIMIT, 2) + " counts as consistent."));
        return findings;
    }

    private static Component card(Interview interview, AhpConsistency.Judgment judgment) {
        Question question =
                new PairQuestion(interview.answers().ahpQuestions().indexOf(judgment.pair()) + 1, judgment.pair());
        AhpAnswer given = interview.answers().ahpAnswer(judgment.pair()).orElseThrow();
        AhpAnswer suggested = judgment.suggested();
        Div actions = Layouts.row(Buttons.plain("Answer again", () -> interview.visit(question)));
        Div card = Html.box(
                "panel",
                new H3(question.subject(interview)),
                new Paragraph("Answered: " + PairQuestion.sentence(interview, given) + "."));
        if (PairQuestion.agree(given, suggested)) {
            card.add(Layouts.hint("No step of the scale fits better, so one of the other pairs would have to change."));
        } else {
            card.add(new Notice(
                    Tone.INFO, "The other answers suggest: " + PairQuestion.sentence(interview, suggested) + "."));
            actions.addComponentAsFirst(Buttons.plain(
                    "Use the suggestion", () -> interview.amend(question, answers -> answers.with(suggested))));
        }
        card.add(actions);
        return card;
    }

    private static Optional<AhpConsistency> consistency(Interview interview) {
        return interview.weights().flatMap(ExpertWeights::consistency);
    }
}
