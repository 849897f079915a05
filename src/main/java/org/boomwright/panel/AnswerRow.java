package org.boomwright.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.Fuzzy;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.Term;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one question, as it is stored.
 *
 * @param question its place in the order of asking; for F-FUCOM, the criterion's place in the expert's order
 * @param against empty for F-FUCOM, where every comparison is with the first place
 */
record AnswerRow(
        Questionnaire questionnaire,
        int question,
        String criterion,
        String against,
        @Nullable String term,
        @Nullable Fuzzy triple) {

    static List<AnswerRow> of(Answers answers) {
        List<AnswerRow> rows = new ArrayList<>();
        List<Answers.Pair> pairs = answers.ahpQuestions();
        for (Answers.Pair pair : pairs) {
            answers.ahpAnswer(pair)
                    .ifPresent(given -> rows.add(new AnswerRow(
                            Questionnaire.AHP,
                            pairs.indexOf(pair),
                            given.more(),
                            given.less(),
                            given.term().key(),
                            given.triple())));
        }
        for (int place = 0; place < answers.fucom().size(); place++) {
            FucomAnswer given = answers.fucom().get(place);
            FucomTerm term = given.term();
            rows.add(new AnswerRow(
                    Questionnaire.FUCOM,
                    place,
                    given.criterion(),
                    "",
                    term == null ? null : term.key(),
                    given.triple()));
        }
        List<Answers.Pair> neighbours = answers.pipreciaQuestions();
        for (PipreciaAnswer given : answers.piprecia()) {
            int question = neighbours.indexOf(new Answers.Pair(given.criterion(), given.against()));
            rows.add(new AnswerRow(
                    Questionnaire.PIPRECIA,
                    question,
                    given.criterion(),
                    given.against(),
                    given.term().key(),
                    given.triple()));
        }
        return rows;
    }

    static Answers toAnswers(List<String> criteria, List<AnswerRow> rows) {
        List<AhpAnswer> ahp = new ArrayList<>();
        List<FucomAnswer> fucom = new ArrayList<>();
        List<PipreciaAnswer> piprecia = new ArrayList<>();
        for (AnswerRow row : rows.stream()
                .sorted(Comparator.comparingInt(AnswerRow::question))
                .toList()) {
            switch (row.questionnaire) {
                case AHP -> ahp.add(new AhpAnswer(row.criterion, row.against, row.termOn(AhpTerm.class), row.triple));
                case FUCOM ->
                    fucom.add(new FucomAnswer(
                            row.criterion, row.term == null ? null : row.termOn(FucomTerm.class), row.triple));
                case PIPRECIA ->
                    piprecia.add(
                            new PipreciaAnswer(row.criterion, row.against, row.termOn(PipreciaTerm.class), row.triple));
            }
        }
        return new Answers(criteria, ahp, fucom, piprecia);
    }

    private <T extends Enum<T> & Term> T termOn(Class<T> scale) {
        return Term.parse(scale, "Stored answer", Objects.requireNonNull(term));
    }
}
