package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.SignOff;
import org.boomwright.panel.review.Standing;
import org.boomwright.panel.review.Tally;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;

/** Where a stakeholder approves the winner or objects to it. */
final class SignOffCard extends Panel {
    private final ReviewLinks links;
    private final String token;
    private final Language language;
    private final Runnable refresh;
    private final Div own = Layouts.stack();
    private final Paragraph tally = Layouts.hint("");
    private final LastShown shown = new LastShown();

    SignOffCard(ReviewLinks links, String token, Language language, Runnable refresh) {
        super(language.text("review.answer"));
        this.links = links;
        this.token = token;
        this.language = language;
        this.refresh = refresh;
        addClassName("sign-off");
        add(own, tally);
    }

    void show(Stakeholder holder, List<Stakeholder> all, SeenWinner winner) {
        tally.setText(Tally.of(all, Optional.of(winner)).inWords(language));
        tally.setVisible(all.size() > 1);
        Standing standing = Standing.of(holder, Optional.of(winner));
        if (!shown.changesTo(standing.signOff(), winner)) {
            return;
        }
        own.removeAll();
        standing.signOff().ifPresent(given -> own.add(remark(given, standing.state())));
        if (standing.state() == Standing.State.OUTDATED) {
            own.add(new Notice(Tone.WARNING, language.text("review.answer.outdated", winner.id())));
        }
        Div buttons = Layouts.row();
        if (standing.state() != Standing.State.APPROVES) {
            buttons.add(Buttons.primary(language.text("review.approve", winner.id()), () -> ask(winner, true)));
        }
        if (standing.state() != Standing.State.OBJECTS) {
            buttons.add(Buttons.plain(language.text("review.object"), () -> ask(winner, false)));
        }
        if (standing.counts()) {
            buttons.add(Buttons.plain(language.text("review.withdraw"), () -> {
                links.withdrawSignOff(token, winner);
                refresh.run();
            }));
        }
        own.add(buttons);
    }

    private Remark remark(SignOff given, Standing.State state) {
        Remark remark = new Remark(
                language.text(
                        given.approved() ? "review.approved" : "review.objected",
                        given.seen().id()),
                given.writtenAt(),
                given.reason(),
                language);
        remark.addClassName(state.name().toLowerCase(Locale.ROOT));
        return remark;
    }

    /** The answer is about the winner named in the dialog, even if another takes its place before it is sent. */
    private void ask(SeenWinner winner, boolean approves) {
        new TextDialog(
                        language,
                        language.text(approves ? "review.reason.optional" : "review.reason"),
                        language.text("review.answer.help"),
                        "")
                .open(
                        language.text(approves ? "review.approve" : "review.object.title", winner.id()),
                        language.text("review.send"),
                        reason -> {
                            links.signOff(token, winner, approves, reason);
                            refresh.run();
                        });
    }
}
