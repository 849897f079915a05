package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Times;

/** One comment, as plain text, under a line that says whose it is or what it is about. */
final class CommentItem extends Div {
    CommentItem(String title, Comment comment, Runnable delete) {
        addClassName("comment");
        Span time = new Span(Times.format(comment.writtenAt()));
        time.addClassName("hint");
        add(
                new Div(new Span(title + " "), time),
                Buttons.icon(
                        VaadinIcon.TRASH,
                        "Delete the comment on " + comment.variant(),
                        () -> Dialogs.confirm("Delete this comment?", "It cannot be brought back.", "Delete", delete)),
                new Paragraph(comment.text()));
    }
}
