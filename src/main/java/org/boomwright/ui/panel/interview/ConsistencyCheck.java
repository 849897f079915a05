package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.findings.Circle;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpConsistency;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** After F-AHP: the judgments that fit the others least, each with the answer that the others imply. */
record ConsistencyCheck() implements Check {
    @Override
    public String key() {
        return "ahp-check";
    }

    @Override
    public String warning(Interview interview) {
        return interview.text(
                consistency(interview).orElseThrow().circles().isEmpty() ? "check.strength" : "check.circle");
    }

    @Override
    public boolean isIdle(Interview interview) {
        return consistency(interview).filter(AhpConsistency::warns).isEmpty();
    }

    @Override
    public Component findings(Interview interview) {
        AhpConsistency consistency = consistency(interview).orElseThrow();
        boolean circular = !consistency.circles().isEmpty();
        Div findings =
                Layouts.stack(new Paragraph(interview.text(circular ? "check.circle.why" : "check.strength.why")));
        consistency.circles().stream().limit(1).forEach(circle -> findings.add(circle(interview, circle)));
        consistency.toReview().forEach(judgment -> findings.add(card(interview, judgment)));
        if (!circular) {
            Language language = interview.language();
            findings.add(Layouts.hint(interview.text(
                    "check.ratio", language.number(consistency.ratio(), 3), language.number(AhpConsistency.LIMIT, 2))));
        }
        return findings;
    }

    private static Component card(Interview interview, AhpConsistency.Judgment judgment) {
        PairQuestion question = question(interview, judgment.pair());
        AhpAnswer given = interview.answers().ahpAnswer(judgment.pair()).orElseThrow();
        AhpAnswer suggested = judgment.suggested();
        Div actions = Layouts.row(Buttons.plain(interview.text("check.again"), () -> interview.visit(question)));
        Div card = Widgets.div(
                "panel",
                new H3(question.subject(interview)),
                new Paragraph(interview.text("check.answered", question.sentence(interview, given))));
        if (PairQuestion.agree(given, suggested)) {
            card.add(Layouts.hint(interview.text("check.noBetter")));
        } else {
            card.add(new Notice(Tone.INFO, interview.text("check.suggested", question.sentence(interview, suggested))));
            Runnable use = () -> interview.amend(question, answers -> answers.with(suggested));
            actions.addComponentAsFirst(SaveStatus.saving("", Buttons.plain(interview.text("check.use"), use)));
        }
        card.add(actions);
        return card;
    }

    private static Component circle(Interview interview, Circle circle) {
        Answers answers = interview.answers();
        List<Question> questions = answers.ahpQuestions().stream()
                .filter(pair ->
                        circle.answers().contains(answers.ahpAnswer(pair).orElseThrow()))
                .<Question>map(pair -> question(interview, pair))
                .toList();
        return Widgets.div("panel", new AnswerList(interview, questions, true));
    }

    private static PairQuestion question(Interview interview, Answers.Pair pair) {
        return new PairQuestion(interview.answers().ahpQuestions().indexOf(pair) + 1, pair);
    }

    private static Optional<AhpConsistency> consistency(Interview interview) {
        return interview.weights().flatMap(ExpertWeights::consistency);
    }
}
