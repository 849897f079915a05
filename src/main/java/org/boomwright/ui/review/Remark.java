package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.time.Instant;
import java.util.stream.Stream;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.jspecify.annotations.Nullable;

/** What someone wrote, as plain text, under a line that says whose it is or what it is about. */
final class Remark extends Div {
    Remark(String title, @Nullable Instant writtenAt, String text, Language language, Component... actions) {
        addClassName("comment");
        Span time = new Span(writtenAt == null ? "" : language.moment(writtenAt));
        time.addClassName("hint");
        add(new Div(new Span(title + " "), time), ViewOnly.locked(Layouts.row(actions)));
        if (!text.isEmpty()) {
            add(written(text));
        }
    }

    /** A comment with the designer's reply under it. */
    static Remark of(String title, Comment comment, Language language, Runnable delete, Component... actions) {
        Button bin = Buttons.icon(
                VaadinIcon.TRASH,
                language.text("review.comment.delete", comment.variant()),
                () -> Dialogs.confirm(
                        language.text("review.delete.question"),
                        language.text("review.delete.consequence"),
                        language.text("review.delete"),
                        language.text("review.cancel"),
                        delete));
        Remark remark = new Remark(
                title,
                comment.writtenAt(),
                comment.text(),
                language,
                Stream.concat(Stream.of(actions), Stream.of(bin)).toArray(Component[]::new));
        if (!comment.reply().isEmpty()) {
            remark.add(new Remark(language.text("review.reply"), comment.repliedAt(), comment.reply(), language));
        }
        return remark;
    }

    /** Keeps the writer's line breaks, and runs from the right if their script does. */
    static Paragraph written(String text) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.addClassName("written");
        paragraph.getElement().setAttribute("dir", "auto");
        return paragraph;
    }
}
