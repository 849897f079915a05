package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.PipreciaResult;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** After F-PIPRECIA: the neighbours that were judged most differently on the way down and on the way back. */
record PassesCheck() implements Check {
    private static final int SHOWN = 3;

    /** The two questions about one pair of neighbours. */
    private record BothWays(NeighbourQuestion down, NeighbourQuestion back) {
        /** Zero when the two answers mirror each other, as "clearly more" and "clearly less" do. */
        int mismatch(Answers answers) {
            return Math.abs(step(answers, down) + step(answers, back));
        }

        private static int step(Answers answers, NeighbourQuestion question) {
            PipreciaTerm term =
                    answers.pipreciaAnswer(question.pair()).orElseThrow().term();
            return term.ordinal() - PipreciaTerm.EQUAL.ordinal();
        }
    }

    @Override
    public String key() {
        return "piprecia-check";
    }

    @Override
    public String warning(Interview interview) {
        return interview.text("check.passes");
    }

    @Override
    public boolean isIdle(Interview interview) {
        return interview
                .weights()
                .flatMap(ExpertWeights::piprecia)
                .filter(PipreciaResult::passesDisagree)
                .isEmpty();
    }

    @Override
    public Component findings(Interview interview) {
        Answers answers = interview.answers();
        List<Answers.Pair> pairs = answers.pipreciaQuestions();
        Div findings = Layouts.stack(new Paragraph(interview.text("check.passes.why")));
        IntStream.range(0, pairs.size() / 2)
                .mapToObj(down -> new BothWays(
                        new NeighbourQuestion(down + 1, pairs.get(down)),
                        new NeighbourQuestion(pairs.size() - down, pairs.get(pairs.size() - 1 - down))))
                .sorted(Comparator.comparingInt(pair -> -pair.mismatch(answers)))
                .limit(SHOWN)
                .forEach(pair -> findings.add(Widgets.div(
                        "panel",
                        new H3(interview.names(List.of(
                                pair.down().pair().against(), pair.down().pair().criterion()))),
                        new AnswerList(interview, List.of(pair.down(), pair.back()), true))));
        return findings;
    }
}
