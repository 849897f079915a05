package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Locale;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.Standing;
import org.boomwright.panel.review.Tally;
import org.boomwright.study.Study;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.guests.GuestDialogs;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;

/** The designer's note to the stakeholders, and where each of them stands on the winner. */
final class SignOffsCard extends Panel {
    private final Reviews reviews;
    private final Study study;
    private final GuestDialogs dialogs;
    private final Div content = Layouts.stack();
    private String note = "";
    private final LastShown shown = new LastShown();

    SignOffsCard(Reviews reviews, Study study, GuestDialogs dialogs) {
        super("Sign-off");
        this.dialogs = dialogs;
        this.reviews = reviews;
        this.study = study;
        withActions(ViewOnly.locked(Buttons.plain(VaadinIcon.PENCIL, "Note to stakeholders", this::editNote)));
        add(content);
    }

    /** Takes each stakeholder's standing on the decision that their link shows. */
    void show(List<Standing> standings) {
        note = reviews.note(study);
        if (!shown.changesTo(note, standings)) {
            return;
        }
        content.removeAll();
        Tally tally = new Tally(standings);
        if (standings.isEmpty()) {
            content.add(Layouts.hint("Each stakeholder can approve the winner, or object with a reason."));
        } else {
            Tone unfinished = tally.count(Standing.State.OBJECTS) > 0 ? Tone.WARNING : Tone.NEUTRAL;
            content.add(new Notice(tally.isSignedOff() ? Tone.GOOD : unfinished, tally.inWords(Language.ENGLISH)));
        }
        if (!note.isEmpty()) {
            content.add(new Remark("Your note", null, note, Language.ENGLISH));
        }
        for (Standing standing : standings) {
            standing.signOff().ifPresent(given -> {
                Remark remark = new Remark(
                        standing.stakeholder().guest().name() + " · " + standing.inWords(),
                        given.writtenAt(),
                        given.reason(),
                        Language.ENGLISH);
                remark.addClassName(standing.state().name().toLowerCase(Locale.ROOT));
                content.add(remark);
            });
        }
        List<Guest> awaited = standings.stream()
                .filter(standing -> !standing.counts())
                .map(standing -> standing.stakeholder().guest())
                .toList();
        if (!awaited.isEmpty()) {
            content.add(Layouts.row(
                    ViewOnly.locked(Buttons.plain("Remind those yet to answer", () -> dialogs.remind(awaited)))));
        }
    }

    private void editNote() {
        String seen = note;
        new TextDialog(
                        Language.ENGLISH,
                        "Your note",
                        "It stands below the winner on every stakeholder's page, and in the report. It is not translated.",
                        seen)
                .open("Note to stakeholders", "Save", text -> reviews.changeNote(study, seen, text));
    }
}
