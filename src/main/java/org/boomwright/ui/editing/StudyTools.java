package org.boomwright.ui.editing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.boomwright.access.Accounts;
import org.boomwright.study.Study;
import org.boomwright.study.history.Edit;
import org.boomwright.study.history.History;
import org.boomwright.study.sharing.Access;
import org.boomwright.study.sharing.Shares;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Scope;

/** The line above each page of a study: its name, undo and redo, its history, sharing, and what a viewer must know. */
@org.springframework.stereotype.Component
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
@StyleSheet("context://styles/studies.css")
public class StudyTools extends Div {
    private final History history;
    private final Shares shares;
    private final Accounts accounts;
    private final Button undo =
            Buttons.icon(VaadinIcon.ARROW_BACKWARD, "Undo edit", () -> reverse("Undone", History::undo));
    private final Button redo =
            Buttons.icon(VaadinIcon.ARROW_FORWARD, "Redo edit", () -> reverse("Redone", History::redo));
    private final Notice behind = new Notice();
    private String studyId = "";
    private Runnable rebuild = () -> {};

    StudyTools(History history, Shares shares, Accounts accounts) {
        this.history = history;
        this.shares = shares;
        this.accounts = accounts;
        addClassName("study-tools");
        undo.setId("undo-edit");
        redo.setId("redo-edit");
        addAttachListener(attach -> attach.getUI().getPage().addJavaScript("context://scripts/study-page.js"));
    }

    public void show(Study study, Visit visit, Runnable rebuildPage) {
        studyId = study.id();
        rebuild = rebuildPage;
        String owner = shares.ownerName(studyId);
        Widgets.fill(
                this,
                Layouts.hint(study.name() + (visit.access() == Access.EDIT ? " · shared with you by " + owner : "")));
        if (visit.access().mayEdit()) {
            add(undo, redo);
        }
        add(new Anchor(StudyLinks.path(study, HistoryView.class), "History"));
        if (visit.access() == Access.OWN) {
            Button share = Buttons.plain("Share", () -> ShareDialog.open(shares, accounts, study, visit.accountId()));
            share.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
            add(share);
        } else if (!visit.access().mayEdit()) {
            add(
                    new Notice(
                            Tone.INFO,
                            "View only. " + owner
                                    + " has shared this study with you to look at and download. To try changes, copy it under Studies."));
        }
        behind.clear();
        add(behind);
        refresh();
    }

    /** Catches up with the history. */
    public void refresh() {
        History.Next next = history.next(studyId);
        offer(undo, "Undo", "Ctrl+Z", next.undo().map(Edit::summary));
        offer(redo, "Redo", "Ctrl+Y", next.redo().map(undone -> "edit " + undone.target()));
    }

    /** For a page that cannot follow an edit from elsewhere without losing what is being typed on it. */
    public void showBehind() {
        behind.show(
                Tone.WARNING,
                "The study has been changed in another tab or by another designer. This page follows once your own entry is saved.");
        behind.add(Widgets.inlineButton("Follow now", rebuild));
    }

    private static void offer(Button button, String verb, String keys, Optional<String> what) {
        button.setEnabled(what.isPresent());
        String title = what.isPresent()
                ? verb + " (" + keys + ") " + what.get()
                : "Nothing to " + verb.toLowerCase(Locale.ROOT);
        button.getElement().setAttribute("title", title);
    }

    private void reverse(String done, BiFunction<History, String, Edit> action) {
        Edit made = action.apply(history, studyId);
        rebuild.run();
        Problems.done(done + ". " + made.summary());
    }
}
