package org.boomwright.ui.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Xlsx;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.review.SignOff;
import org.boomwright.panel.review.Standing;
import org.boomwright.ui.kit.Times;

/** All that a review has brought in, for a spreadsheet. */
record ReviewTables(List<Standing> standings, String note) {
    record Entry(Guest author, Comment comment) {}

    private record Signed(Standing standing, SignOff signOff) {}

    byte[] workbook() {
        return Xlsx.bytes(
                comments(),
                OutputTable.over("Favourites", standings)
                        .column(
                                "stakeholder",
                                standing -> standing.stakeholder().guest().name())
                        .column("favourite", standing -> standing.stakeholder().favourite())
                        .build(),
                signOffs(),
                OutputTable.of("Note", List.of("note"), note.isEmpty() ? List.of() : List.of(List.of(note))));
    }

    OutputTable comments() {
        return OutputTable.over("Comments", newestFirst())
                .column("stakeholder", entry -> entry.author().name())
                .column("variant", entry -> entry.comment().variant())
                .column("written", entry -> Times.format(entry.comment().writtenAt()))
                .column("comment", entry -> entry.comment().text())
                .column("reply", entry -> entry.comment().reply())
                .column(
                        "replied",
                        entry -> Optional.ofNullable(entry.comment().repliedAt())
                                .map(Times::format)
                                .orElse(""))
                .build();
    }

    OutputTable signOffs() {
        List<Signed> all = standings.stream()
                .flatMap(standing ->
                        standing.stakeholder().signOffs().stream().map(given -> new Signed(standing, given)))
                .toList();
        return OutputTable.over("Sign-offs", all)
                .column(
                        "stakeholder",
                        row -> row.standing().stakeholder().guest().name())
                .column("winner", row -> row.signOff().seen().id())
                .column("frozen_decision", row -> row.signOff().seen().frozenName())
                .column("answer", row -> row.signOff().approved() ? "approve" : "object")
                .column(
                        "status",
                        row -> row.standing().counts()
                                        && row.standing().signOff().equals(Optional.of(row.signOff()))
                                ? "current"
                                : "outdated")
                .column("written", row -> Times.format(row.signOff().writtenAt()))
                .column("reason", row -> row.signOff().reason())
                .build();
    }

    List<Entry> newestFirst() {
        return standings.stream()
                .map(Standing::stakeholder)
                .flatMap(author -> author.comments().stream().map(comment -> new Entry(author.guest(), comment)))
                .sorted(Comparator.comparing((Entry entry) -> entry.comment().writtenAt())
                        .reversed())
                .toList();
    }
}
