package org.boomwright.ui.review;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.boomwright.files.table.Csv;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.language.Language;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.review.ReviewTables.Entry;
import org.boomwright.ui.widgets.LastShown;

/** Every stakeholder's comments, the newest first. */
final class CommentsCard extends Panel {
    private static final int SHOWN = 100;

    private final Reviews reviews;
    private final Div feed = Layouts.stack();
    private final Div downloads;
    private volatile ReviewTables tables = new ReviewTables(List.of(), "");
    private final LastShown shown = new LastShown();

    CommentsCard(Reviews reviews, Study study) {
        super("Comments");
        this.reviews = reviews;
        downloads = Layouts.row(
                new Download("Comments (XLSX)", study.name() + " review.xlsx", () -> tables.workbook()),
                new Download("Comments (CSV)", study.name() + " comments.csv", () -> Csv.bytes(tables.comments())),
                new Download("Sign-offs (CSV)", study.name() + " sign-offs.csv", () -> Csv.bytes(tables.signOffs())));
        withActions(downloads);
        add(feed);
    }

    void show(ReviewTables fresh) {
        tables = fresh;
        List<Entry> entries = fresh.newestFirst();
        downloads.setVisible(!entries.isEmpty() || fresh.signOffs().size() > 0);
        if (shown.changesTo(entries)) {
            draw(entries);
        }
    }

    private void draw(List<Entry> entries) {
        feed.removeAll();
        entries.stream().limit(SHOWN).map(this::remark).forEach(feed::add);
        if (entries.isEmpty()) {
            feed.add(Layouts.hint("None yet. They appear here as stakeholders send them."));
        } else if (entries.size() > SHOWN) {
            feed.add(Layouts.hint(
                    "These are the newest " + SHOWN + " of " + entries.size() + ". The downloads hold all."));
        }
    }

    private Remark remark(Entry entry) {
        Comment comment = entry.comment();
        String title = entry.author().name() + " on " + comment.variant();
        Button reply = Buttons.plain(
                comment.reply().isEmpty() ? "Reply" : "Edit the reply",
                () -> new TextDialog(
                                Language.ENGLISH,
                                "Your reply",
                                "Only this stakeholder sees it, and your report carries it.",
                                comment.reply())
                        .open("Reply to " + title, "Send", text -> reviews.reply(entry.author(), comment, text)));
        reply.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return Remark.of(title, comment, Language.ENGLISH, () -> reviews.deleteComment(entry.author(), comment), reply);
    }
}
