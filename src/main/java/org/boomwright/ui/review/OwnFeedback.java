package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.input.InputException;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.widgets.LastShown;

/** A stakeholder's own favourite and comments, at the foot of each variant's card. */
final class OwnFeedback {
    private final ReviewLinks links;
    private final String token;
    private final Map<String, Footer> footers = new HashMap<>();
    private final Div leftOver = Layouts.stack();
    private final Language language;
    private final Panel earlier;
    private Stakeholder holder;
    private final LastShown shownLeftOver = new LastShown();

    OwnFeedback(ReviewLinks links, String token, Stakeholder holder, Language language) {
        this.language = language;
        earlier = new Panel(language.text("review.comments.earlier"), leftOver);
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
        if (shownLeftOver.changesTo(others)) {
            leftOver.removeAll();
            others.forEach(comment -> leftOver.add(item(comment.variant(), comment)));
        }
        earlier.setVisible(!others.isEmpty());
    }

    private Remark item(String title, Comment comment) {
        return Remark.of(title, comment, language, () -> write(() -> links.deleteComment(token, comment)));
    }

    private void write(Runnable change) {
        change.run();
        show(links.read(token));
    }

    private final class Footer extends Div {
        private final String variant;
        private final Button favourite;
        private final Div comments = Layouts.stack();
        private final LastShown shown = new LastShown();

        Footer(String variant) {
            this.variant = variant;
            addClassName("feedback");
            favourite = Buttons.plain(language.text("review.favourite"), this::toggleFavourite);
            favourite.setAriaLabel(language.text("review.favourite.of", variant));
            Button comment = Buttons.plain(VaadinIcon.COMMENT_O, language.text("review.comment"), this::compose);
            comment.setAriaLabel(language.text("review.comment.on", variant));
            add(Layouts.row(favourite, comment), comments);
        }

        void show() {
            favourite.setIcon((isFavourite() ? VaadinIcon.HEART : VaadinIcon.HEART_O).create());
            favourite.setThemeName(ButtonVariant.LUMO_PRIMARY.getVariantName(), isFavourite());
            favourite.getElement().setAttribute("aria-pressed", String.valueOf(isFavourite()));
            List<Comment> own = holder.comments().stream()
                    .filter(comment -> comment.variant().equals(variant))
                    .toList();
            if (shown.changesTo(own)) {
                comments.removeAll();
                own.forEach(comment -> comments.add(item(language.text("review.you"), comment)));
            }
        }

        private boolean isFavourite() {
            return variant.equals(holder.favourite());
        }

        private void toggleFavourite() {
            try {
                write(() -> links.markFavourite(token, isFavourite() ? null : variant));
            } catch (InputException refused) {
                Problems.done(TextDialog.describe(refused, language));
            }
        }

        private void compose() {
            new TextDialog(language, language.text("review.comment.label"), language.text("review.comment.help"), "")
                    .open(
                            language.text("review.comment.on", variant),
                            language.text("review.send"),
                            text -> write(() -> links.comment(token, variant, text)));
        }
    }
}
