package org.boomwright.files.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.Term;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;

/** The questionnaires to print, for an expert who answers with a pen. */
public final class PaperForm {
    private static final String BLANK = "_".repeat(26);

    private static final String BOX = "☐";

    private PaperForm() {}

    /** Without pictures. */
    public static Report of(String study, String note, List<Criterion> criteria, List<Questionnaire> questionnaires) {
        return of(study, note, criteria, questionnaires, criterion -> Drawing.empty());
    }

    /** The note, which may be empty, is the designer's word to the expert. A criterion's picture may be empty too. */
    public static Report of(
            String study,
            String note,
            List<Criterion> criteria,
            List<Questionnaire> questionnaires,
            Function<Criterion, Drawing> pictures) {
        Report.Builder form =
                Report.titled("How much does each criterion matter?", study).paragraph("Your name: " + BLANK + BLANK);
        if (!note.isEmpty()) {
            form.callout(note);
        }
        List<Drawing> drawings = new ArrayList<>();
        List<String> captions = new ArrayList<>();
        List<String> undrawn = new ArrayList<>();
        for (Criterion criterion : criteria) {
            Drawing picture = pictures.apply(criterion);
            if (picture.items().isEmpty()) {
                undrawn.add(explain(criterion));
            } else {
                drawings.add(picture);
                captions.add(explain(criterion));
            }
        }
        form.heading("The criteria");
        if (!drawings.isEmpty()) {
            form.drawings(drawings, captions);
        }
        form.bullets(undrawn).newPage();
        List<String> ids = Criterion.ids(criteria);
        Answers none = Answers.none(ids);
        UnaryOperator<String> name = id -> criteria.get(ids.indexOf(id)).name();
        for (Questionnaire part : questionnaires) {
            if (questionnaires.indexOf(part) == 2) {
                form.newPage();
            }
            form.heading(part.task());
            switch (part) {
                case AHP -> pairs(form, none.ahpQuestions(), name);
                case FUCOM -> order(form, ids.size());
                case PIPRECIA -> neighbours(form, none.pipreciaQuestions(), name);
            }
        }
        return form.build();
    }

    private static String explain(Criterion criterion) {
        return criterion.name() + ". " + criterion.description()
                + (criterion.goal() == Criterion.Goal.MIN ? " Lower is better." : " Higher is better.");
    }

    private static void pairs(Report.Builder form, List<Answers.Pair> pairs, UnaryOperator<String> name) {
        List<AhpTerm> sided =
                AhpTerm.offered().stream().filter(AhpTerm::takesASide).toList();
        List<String> headers = new ArrayList<>(List.of("=", "≈"));
        List<String> key =
                new ArrayList<>(List.of("= " + AhpTerm.EQUAL.wording(), "≈ " + AhpTerm.ABOUT_EQUAL.wording()));
        for (int step = 1; step <= sided.size(); step++) {
            headers.add(0, "←" + step);
            headers.add(step + "→");
            key.add(step + ": " + sided.get(step - 1).wording());
        }
        int boxes = headers.size();
        headers.add(0, "This");
        headers.add("or this");
        List<List<String>> rows = pairs.stream()
                .map(pair -> row(List.of(name.apply(pair.criterion())), boxes, name.apply(pair.against())))
                .toList();
        form.paragraph("Tick one box in each row, on the side of the criterion that matters more for this design.")
                .note(String.join("; ", key) + ".")
                .table(OutputTable.of(Questionnaire.AHP.method(), headers, rows));
    }

    private static void order(Report.Builder form, int criteria) {
        List<String> headers = new ArrayList<>(List.of("Place", "Criterion"));
        Stream.of(FucomTerm.values()).map(Term::wording).forEach(headers::add);
        int boxes = FucomTerm.values().length;
        form.paragraph(
                        "Write the criteria in order, most important first. Then tick for each how much more important your first"
                                + " one is. Going down, the tick may stay or move right, but not left.")
                .table(OutputTable.of(
                        Questionnaire.FUCOM.method(),
                        headers,
                        criteria,
                        place -> row(List.of(place + 1 + ".", BLANK), boxes).stream()
                                .map(cell -> place == 0 ? cell.replace(BOX, "") : cell)
                                .toList()));
    }

    private static void neighbours(Report.Builder form, List<Answers.Pair> pairs, UnaryOperator<String> name) {
        PipreciaTerm[] scale = PipreciaTerm.values();
        int steps = scale.length / 2;
        List<String> headers = new ArrayList<>(List.of("Question"));
        IntStream.rangeClosed(-steps, steps)
                .mapToObj(step -> step == 0 ? "=" : (step < 0 ? "−" : "+") + Math.abs(step))
                .forEach(headers::add);
        String key = IntStream.rangeClosed(1, steps)
                .mapToObj(step -> step + ": " + scale[steps + step].wording().replace(" more important", ""))
                .collect(Collectors.joining("; "));
        List<List<String>> rows = pairs.stream()
                .map(pair ->
                        "Compared with " + name.apply(pair.against()) + ", " + name.apply(pair.criterion()) + " is…")
                .map(question -> row(List.of(question), scale.length))
                .toList();
        form.paragraph("Tick one box in each row. Every pair comes twice, once from each side.")
                .note("− less important; = " + PipreciaTerm.EQUAL.wording() + "; + more important. " + key + ".")
                .table(OutputTable.of(Questionnaire.PIPRECIA.method(), headers, rows));
    }

    private static List<String> row(List<String> before, int boxes, String... after) {
        return Stream.of(before, Collections.nCopies(boxes, BOX), List.of(after))
                .flatMap(List::stream)
                .toList();
    }
}
