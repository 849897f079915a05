package org.boomwright.files.decision;

import java.util.List;
import java.util.stream.Collectors;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.Term;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;

/** The questionnaires to print, for an expert who answers with a pen. */
public final class PaperForm {
    private static final String BLANK = "_".repeat(26);

    private PaperForm() {}

    /** The note, which may be empty, is the designer's word to the expert. */
    public static Report of(String study, String note, List<Criterion> criteria, List<Questionnaire> questionnaires) {
        Report.Builder form =
                Report.titled("How much does each criterion matter?", study).paragraph("Your name: " + BLANK + BLANK);
        if (!note.isEmpty()) {
            form.callout(note);
        }
        form.heading("The criteria")
                .bullets(criteria.stream().map(PaperForm::explain).toList());
        Answers none = Answers.none(criteria.stream().map(Criterion::name).toList());
        for (Questionnaire part : questionnaires) {
            if (questionnaires.indexOf(part) == 1) {
                form.newPage();
            }
            form.heading(part.task())
                    .paragraph(instruction(part))
                    .note(AnswersTable.scale(part).stream()
                            .map(Term::wording)
                            .collect(Collectors.joining("; ", "Answer with one of: ", ".")))
                    .table(questions(part, none));
        }
        return form.build();
    }

    private static String explain(Criterion criterion) {
        return criterion.name() + ". " + criterion.description()
                + (criterion.goal() == Criterion.Goal.MIN ? " Lower is better." : " Higher is better.");
    }

    private static String instruction(Questionnaire part) {
        return switch (part) {
            case AHP -> "In each row, circle the criterion that matters more for this design, and write by how much.";
            case FUCOM ->
                "Write the criteria in order, most important first. Then say of each how much more important your first"
                        + " one is. Going down, the answer may stay or grow, but not shrink.";
            case PIPRECIA -> "Complete each sentence. Every pair comes twice, once from each side.";
        };
    }

    private static OutputTable questions(Questionnaire part, Answers none) {
        return switch (part) {
            case AHP -> pairs(part, List.of("This", "or this", "is…"), none.ahpQuestions(), false);
            case FUCOM ->
                OutputTable.of(
                        part.method(),
                        List.of("Place", "Criterion", "The first is more important by…"),
                        none.criteria().size(),
                        place -> List.of(place + 1 + ".", BLANK, place == 0 ? "" : BLANK));
            case PIPRECIA ->
                pairs(part, List.of("Compared with", "this criterion", "is…"), none.pipreciaQuestions(), true);
        };
    }

    private static OutputTable pairs(
            Questionnaire part, List<String> headers, List<Answers.Pair> pairs, boolean turned) {
        return OutputTable.of(
                part.method(),
                headers,
                pairs.stream()
                        .map(pair -> turned
                                ? List.of(pair.against(), pair.criterion(), BLANK)
                                : List.of(pair.criterion(), pair.against(), BLANK))
                        .toList());
    }
}
