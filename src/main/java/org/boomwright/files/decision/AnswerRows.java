package org.boomwright.files.decision;

import static org.boomwright.files.decision.AnswersTable.AGAINST;
import static org.boomwright.files.decision.AnswersTable.CRITERION;
import static org.boomwright.files.decision.AnswersTable.QUESTIONNAIRE;
import static org.boomwright.files.decision.AnswersTable.RANK;
import static org.boomwright.files.decision.AnswersTable.TERM;
import static org.boomwright.files.decision.AnswersTable.WINNER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.Term;
import org.boomwright.files.Spelling;
import org.boomwright.files.table.Table.Row;
import org.boomwright.input.InputException;

/** Gathers one expert's rows of an {@link AnswersTable}, checking each as it comes so that a fault names its row. */
final class AnswerRows {
    private final String name;
    private final List<Criterion> criteria;
    private final List<AhpAnswer> ahp = new ArrayList<>();
    private final SortedMap<Integer, Row> ranks = new TreeMap<>();
    private final List<PipreciaAnswer> piprecia = new ArrayList<>();

    AnswerRows(String name, List<Criterion> criteria) {
        this.name = name;
        this.criteria = criteria;
    }

    void add(Row row) {
        if (row.text(TERM).isEmpty()
                && row.text(WINNER).isEmpty()
                && row.optionalNumber(RANK).isEmpty()) {
            return;
        }
        switch (choose(
                row, QUESTIONNAIRE, List.of(Questionnaire.values()), part -> List.of(part.method(), part.name()))) {
            case AHP -> ahp.add(pair(row));
            case FUCOM -> {
                if (ranks.put(row.integer(RANK, 1, criteria.size()), row) != null) {
                    throw row.fault(RANK, "is given twice; for a tie, use the next rank with the same term");
                }
            }
            case PIPRECIA ->
                piprecia.add(new PipreciaAnswer(
                        criterion(row, CRITERION), criterion(row, AGAINST), term(row, PipreciaTerm.values())));
        }
        at(row, () -> answers(List.of()));
    }

    ExpertAnswers toAnswers() {
        if (ahp.isEmpty() && ranks.isEmpty() && piprecia.isEmpty()) {
            throw new InputException(name, "has no answers; they belong in a column headed " + TERM);
        }
        List<FucomAnswer> order = new ArrayList<>();
        for (Map.Entry<Integer, Row> ranked : ranks.entrySet()) {
            Row row = ranked.getValue();
            if (ranked.getKey() != order.size() + 1) {
                throw row.fault(RANK, "no criterion has rank " + (order.size() + 1));
            }
            order.add(new FucomAnswer(
                    criterion(row, CRITERION), row.text(TERM).isEmpty() ? null : term(row, FucomTerm.values())));
            at(row, () -> answers(order));
        }
        return new ExpertAnswers(name, answers(order));
    }

    private AhpAnswer pair(Row row) {
        String one = criterion(row, CRITERION);
        String other = criterion(row, AGAINST);
        AhpTerm term = term(row, AhpTerm.values());
        if (row.text(WINNER).isEmpty() && !term.takesASide()) {
            return new AhpAnswer(one, other, term);
        }
        String winner = row.text(WINNER).isEmpty() ? "" : criterion(row, WINNER);
        if (!winner.equals(one) && !winner.equals(other)) {
            throw row.fault(WINNER, "must say which matters more, " + one + " or " + other);
        }
        return new AhpAnswer(winner, winner.equals(one) ? other : one, term);
    }

    private Answers answers(List<FucomAnswer> order) {
        return new Answers(Criterion.ids(criteria), ahp, order, piprecia);
    }

    private String criterion(Row row, String column) {
        return choose(row, column, criteria, known -> List.of(known.id(), known.name(), known.label()))
                .id();
    }

    private static <T extends Term> T term(Row row, T[] scale) {
        return choose(row, TERM, List.of(scale), term -> List.of(term.key(), term.wording()));
    }

    /** The option that the cell names by any of its spellings; the first spelling is the one to suggest. */
    private static <T> T choose(Row row, String column, List<T> options, Function<T, List<String>> spellings) {
        String written = Spelling.key(row.text(column));
        return options.stream()
                .filter(option -> !written.isEmpty()
                        && spellings.apply(option).stream().map(Spelling::key).anyMatch(written::equals))
                .findFirst()
                .orElseThrow(() -> row.fault(
                        column,
                        (written.isEmpty() ? "is empty" : Spelling.quoted(row.text(column)) + " is unknown")
                                + options.stream()
                                        .map(option -> spellings.apply(option).get(0))
                                        .collect(Collectors.joining(", ", "; use one of ", ""))));
    }

    private static void at(Row row, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            throw e.within(row.place());
        }
    }
}
