package org.boomwright.ui.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.SignOff;
import org.boomwright.panel.review.Standing;
import org.boomwright.panel.review.Tally;
import org.boomwright.ui.kit.Times;

/**
 * The designer's note and the stakeholders' answers in a report.
 *
 * @param quoted the stakeholders whose names and words the reader may see; the others are only counted
 */
record ReviewChapter(String note, Tally tally, Predicate<Stakeholder> quoted) {
    static final ReviewChapter NONE = new ReviewChapter("", new Tally(List.of()), anyone -> false);

    boolean isEmpty() {
        return note.isEmpty() && tally.standings().isEmpty();
    }

    /** Empty without stakeholders. */
    String status() {
        return tally.standings().isEmpty() ? "" : tally.inWords(Language.ENGLISH);
    }

    void addTo(Report.Builder report) {
        if (!note.isEmpty()) {
            report.subheading("Note from the designer").paragraph(note);
        }
        if (tally.standings().isEmpty()) {
            return;
        }
        report.subheading("Sign-off").paragraph(status());
        List<Standing> standings = tally.standings().stream()
                .filter(standing -> quoted.test(standing.stakeholder()))
                .toList();
        if (!standings.isEmpty()) {
            report.table(OutputTable.over("Sign-offs", standings)
                    .column(
                            "Stakeholder",
                            standing -> standing.stakeholder().guest().name())
                    .column("Answer", Standing::inWords)
                    .column(
                            "When",
                            standing -> standing.signOff()
                                    .map(given -> Times.format(given.writtenAt()))
                                    .orElse(""))
                    .column(
                            "Reason",
                            standing -> standing.signOff().map(SignOff::reason).orElse(""))
                    .column("Favourite", standing -> standing.stakeholder().favourite())
                    .build());
        }
        List<List<String>> comments = new ArrayList<>();
        for (Standing standing : standings) {
            for (Comment comment : standing.stakeholder().comments()) {
                comments.add(List.of(
                        standing.stakeholder().guest().name(), comment.variant(), comment.text(), comment.reply()));
            }
        }
        if (!comments.isEmpty()) {
            report.table(OutputTable.of(
                    "Comments", List.of("Stakeholder", "Variant", "Comment", "Designer's reply"), comments));
        }
        if (standings.size() < tally.standings().size()) {
            report.note("The designer's copy names the other stakeholders, with their reasons and comments.");
        }
    }
}
