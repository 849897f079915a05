package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.List;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Xlsx;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Times;

/** Every stakeholder's comments, the newest first. */
final class CommentsCard extends Panel {
    private static final int SHOWN = 100;

    private final Reviews reviews;
    private final Div feed = Layouts.stack();
    private final Div downloads;
    private List<Entry> shown = List.of();

    private record Entry(Guest author, Comment comment) {}

    CommentsCard(Reviews reviews, Study study) {
        super("Comments");
        this.reviews = reviews;
        downloads = Layouts.row(
                new Download(
                        "Comments (XLSX)", study.name() + " review.xlsx", () -> workbook(reviews.stakeholders(study))),
                new Download(
                        "Comments (CSV)",
                        study.name() + " comments.csv",
                        () -> Csv.bytes(comments(reviews.stakeholders(study)))));
        withActions(downloads);
        add(feed);
        draw();
    }

    void show(List<Stakeholder> stakeholders) {
        List<Entry> entries = newestFirst(stakeholders);
        if (!entries.equals(shown)) {
            shown = entries;
            draw();
        }
    }

    private void draw() {
        feed.removeAll();
        downloads.setVisible(!shown.isEmpty());
        shown.stream()
                .limit(SHOWN)
                .forEach(entry -> feed.add(new CommentItem(
                        entry.author().name() + " on " + entry.comment().variant(),
                        entry.comment(),
                        () -> reviews.deleteComment(entry.author(), entry.comment()))));
        if (shown.isEmpty()) {
            feed.add(Layouts.hint("None yet. They appear here as stakeholders send them."));
        } else if (shown.size() > SHOWN) {
            feed.add(Layouts.hint(
                    "These are the newest " + SHOWN + " of " + shown.size() + ". The downloads hold all."));
        }
    }

    private static byte[] workbook(List<Stakeholder> stakeholders) {
        return Xlsx.bytes(
                comments(stakeholders),
                OutputTable.over("Favourites", stakeholders)
                        .column(
                                "stakeholder",
                                stakeholder -> stakeholder.guest().name())
                        .column("favourite", Stakeholder::favourite)
                        .build());
    }

    private static OutputTable comments(List<Stakeholder> stakeholders) {
        return OutputTable.over("Comments", newestFirst(stakeholders))
                .column("stakeholder", entry -> entry.author().name())
                .column("variant", entry -> entry.comment().variant())
                .column("written", entry -> Times.format(entry.comment().writtenAt()))
                .column("comment", entry -> entry.comment().text())
                .build();
    }

    private static List<Entry> newestFirst(List<Stakeholder> stakeholders) {
        return stakeholders.stream()
                .flatMap(author -> author.comments().stream().map(comment -> new Entry(author.guest(), comment)))
                .sorted(Comparator.comparing((Entry entry) -> entry.comment().writtenAt())
                        .reversed())
                .toList();
    }
}
