package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** A stakeholder's own favourite and comments, at the foot of each variant's card. */
final class OwnFeedback {
    private final ReviewLinks links;
    private final String token;
    private final Map<String, Footer> footers = new HashMap<>();
    private final Div leftOver = Layouts.stack();
    private final Panel earlier = new Panel("Your comments on other variants", leftOver);
    private Stakeholder holder;
    private List<Comment> shownLeftOver = List.of();

    OwnFeedback(ReviewLinks links, String token, Stakeholder holder) {
        this.links = links;
        this.token = token;
        this.holder = holder;
    }

    Component footer(String variant) {
        return footers.computeIfAbsent(variant, Footer::new);
    }

    /** Holds the comments on variants that have left the short list. */
    Component earlier() {
        return earlier;
    }

    /** Call it once the cards are in place. */
    void show(Stakeholder fresh) {
        holder = fresh;
        footers.values()
                .removeIf(footer ->
                        footer.getParent().flatMap(Component::getParent).isEmpty());
        footers.values().forEach(Footer::show);
        List<Comment> others = holder.comments().stream()
                .filter(comment -> !footers.containsKey(comment.variant()))
                .toList();
        if (!others.equals(shownLeftOver)) {
            shownLeftOver = others;
            leftOver.removeAll();
            others.forEach(comment -> leftOver.add(item("On " + comment.variant(), comment)));
        }
        earlier.setVisible(!others.isEmpty());
    }

    private CommentItem item(String title, Comment comment) {
        return new CommentItem(title, comment, () -> write(() -> links.deleteComment(token, comment)));
    }

    private void write(Runnable change) {
        change.run();
        show(links.read(token));
    }

    private final class Footer extends Div {
        private final String variant;
        private final Button favourite;
        private final Div comments = Layouts.stack();
        private List<Comment> shown = List.of();

        Footer(String variant) {
            this.variant = variant;
            addClassName("feedback");
            favourite = Buttons.plain(
                    "Favourite", () -> write(() -> links.markFavourite(token, isFavourite() ? null : variant)));
            favourite.setAriaLabel("Favourite: " + variant);
            Button comment = Buttons.plain(VaadinIcon.COMMENT_O, "Comment", this::compose);
            comment.setAriaLabel("Comment on " + variant);
            add(Layouts.row(favourite, comment), comments);
        }

        void show() {
            favourite.setIcon((isFavourite() ? VaadinIcon.HEART : VaadinIcon.HEART_O).create());
            favourite.setThemeName(ButtonVariant.LUMO_PRIMARY.getVariantName(), isFavourite());
            favourite.getElement().setAttribute("aria-pressed", String.valueOf(isFavourite()));
            List<Comment> own = holder.comments().stream()
                    .filter(comment -> comment.variant().equals(variant))
                    .toList();
            if (!own.equals(shown)) {
                shown = own;
                comments.removeAll();
                own.forEach(comment -> comments.add(item("You", comment)));
            }
        }

        private boolean isFavourite() {
            return variant.equals(holder.favourite());
        }

        private void compose() {
            TextArea text = new TextArea("Your comment");
            text.setMinRows(4);
            text.setMaxRows(12);
            text.setHelperText("The designer sees it at once, with your name. Other stakeholders do not.");
            Dialogs.form(
                            "Comment on " + variant,
                            "Send",
                            () -> write(() -> links.comment(token, variant, text.getValue())),
                            text)
                    .setWidth("34rem");
        }
    }
}
