package org.boomwright.files.decision;

import static org.boomwright.files.table.OutputTable.cells;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** Experts' answers as a table with one row for each question, for answers that were collected on paper. */
public final class AnswersTable {
    static final String EXPERT = "expert";
    static final String QUESTIONNAIRE = "questionnaire";
    static final String CRITERION = "criterion";
    static final String AGAINST = "against";
    static final String WINNER = "more_important";
    static final String RANK = "rank";
    static final String TERM = "term";

    private static final List<String> HEADERS = List.of(EXPERT, QUESTIONNAIRE, CRITERION, AGAINST, WINNER, RANK, TERM);
    private static final int MOST_ROWS = 50_000;

    private AnswersTable() {}

    /** Rows without an answer are passed over. A row without an expert belongs to the one above it, as on a form. */
    public static ExpertsFile read(InputFile file, List<Criterion> criteria) {
        Table table = Table.read(
                        file,
                        Column.text(EXPERT).optional().or("name"),
                        Column.text(QUESTIONNAIRE).or("method"),
                        Column.text(CRITERION),
                        Column.text(AGAINST).optional(),
                        Column.text(WINNER).optional(),
                        Column.number(RANK).optional(),
                        Column.text(TERM).optional().or("answer"))
                .requireRows();
        if (table.size() > MOST_ROWS) {
            throw new InputException(file.name(), "has more than the limit of " + MOST_ROWS + " rows");
        }
        return file.locating(() -> {
            Map<String, AnswerRows> experts = new LinkedHashMap<>();
            AnswerRows current = null;
            for (Table.Row row : table.rows()) {
                // Names that look alike on screen must be one expert.
                String name = row.text(EXPERT).replaceAll("[\\h\\v]+", " ").strip();
                if (!name.isEmpty()) {
                    current = experts.computeIfAbsent(
                            name.toLowerCase(Locale.ROOT), key -> new AnswerRows(name, criteria));
                } else if (current == null) {
                    throw row.fault(EXPERT, "needs the name of the expert who gave these answers");
                }
                current.add(row);
            }
            return new ExpertsFile(
                    Criterion.ids(criteria),
                    experts.values().stream().map(AnswerRows::toAnswers).toList(),
                    table.notes());
        });
    }

    /** The terms that were given. Numbers from imported forms have no column here; the JSON file keeps them. */
    public static OutputTable of(List<ExpertAnswers> experts) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (ExpertAnswers expert : experts) {
            String name = expert.name();
            for (AhpAnswer answer : expert.answers().ahp()) {
                String winner = answer.term().takesASide() ? answer.more() : null;
                String term = answer.term().key();
                rows.add(cells(name, Questionnaire.AHP.method(), answer.more(), answer.less(), winner, null, term));
            }
            int rank = 0;
            for (FucomAnswer answer : expert.answers().fucom()) {
                String term = answer.term() == null ? null : answer.term().key();
                rows.add(cells(name, Questionnaire.FUCOM.method(), answer.criterion(), null, null, ++rank, term));
            }
            for (PipreciaAnswer answer : expert.answers().piprecia()) {
                String term = answer.term().key();
                rows.add(cells(
                        name, Questionnaire.PIPRECIA.method(), answer.criterion(), answer.against(), null, null, term));
            }
        }
        return OutputTable.of("Answers", HEADERS, rows);
    }

    /** The sheets of a form: one expert's questions, the terms to answer with, and what the criteria mean. */
    public static List<OutputTable> blank(List<Criterion> criteria, List<Questionnaire> questionnaires) {
        Answers none = Answers.none(criteria.stream().map(Criterion::label).toList());
        List<List<@Nullable Object>> questions = new ArrayList<>();
        List<List<String>> terms = new ArrayList<>();
        for (Questionnaire part : questionnaires) {
            for (Answers.Pair pair : questions(none, part)) {
                questions.add(cells(null, part.method(), pair.criterion(), pair.against(), null, null, null));
            }
            terms.add(List.of(part.method(), "", instruction(part)));
            scale(part).forEach(term -> terms.add(List.of(part.method(), term.key(), term.wording())));
        }
        return List.of(
                OutputTable.of("Answers", HEADERS, questions),
                OutputTable.of("Terms", List.of("for", "write", "meaning"), terms),
                OutputTable.over("Criteria", criteria)
                        .column("id", Criterion::id)
                        .column("title", Criterion::name)
                        .column("meaning", Criterion::description)
                        .build());
    }

    private static List<Answers.Pair> questions(Answers none, Questionnaire part) {
        return switch (part) {
            case AHP -> none.ahpQuestions();
            case FUCOM ->
                none.criteria().stream()
                        .map(criterion -> new Answers.Pair(criterion, ""))
                        .toList();
            case PIPRECIA -> none.pipreciaQuestions();
        };
    }

    static List<? extends Term> scale(Questionnaire part) {
        return switch (part) {
            case AHP -> AhpTerm.offered();
            case FUCOM -> List.of(FucomTerm.values());
            case PIPRECIA -> List.of(PipreciaTerm.values());
        };
    }

    private static String instruction(Questionnaire part) {
        return switch (part) {
            case AHP -> "Under more_important, which of the two matters more; under term, by how much:";
            case FUCOM -> "Under rank, 1 for the most important; under term, how much more important rank 1 is:";
            case PIPRECIA -> "Under term: compared with the one under against, the criterion is:";
        };
    }
}
