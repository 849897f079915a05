package org.boomwright.ui.guests;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Guests;
import org.boomwright.panel.Invitation;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.mail.Addressee;
import org.boomwright.panel.mail.Contact;
import org.boomwright.panel.mail.Letter;
import org.boomwright.panel.mail.Occasion;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.PublicLinks;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The dialogs in which a designer makes, sends, replaces and ends personal links. */
public final class GuestDialogs {
    private final Guests guests;
    private final Correspondence letters;
    private final String contribution;

    /** Stores the invitations. */
    public interface Inviter {
        List<Invitation> invite(List<String> names, @Nullable Instant closesAt);
    }

    /**
     * Serves one kind of guest.
     *
     * @param route what stands before the token in a link
     * @param contribution what such guests leave behind, such as "answers"
     */
    public GuestDialogs(Guests guests, PublicLinks links, String route, String contribution) {
        this.guests = guests;
        this.letters = new Correspondence(guests, links, route);
        this.contribution = contribution;
    }

    public void invite(String title, Inviter inviter, Component... moreFields) {
        TextArea names = new TextArea("Names");
        names.setPlaceholder("Expert A, a@example.com");
        names.setHelperText(
                letters.hasServer()
                        ? "One on each line. Add an e-mail address, and their link is mailed to them. Without one, you pass it on."
                        : "One on each line. No mail server is set, so you get a link, a message and a QR code for each to pass on.");
        names.setMinRows(3);
        names.setMaxRows(10);
        Select<Language> language = languageField(Language.ENGLISH);
        ClosingDate closing = new ClosingDate(null);
        TextArea note = Correspondence.noteField();
        Div choices = Layouts.fields(language, closing);
        choices.addClassName("invitation-choices");
        Notice reach = letters.hasServer() ? letters.reach() : new Notice();
        Runnable invite = () -> {
            List<Addressee> people = Addressee.parse(names.getValue());
            String words = Letter.checkedNote(note.getValue());
            List<Invitation> links =
                    inviter.invite(people.stream().map(Addressee::name).toList(), closing.moment());
            for (int i = 0; i < links.size(); i++) {
                guests.setContact(
                        links.get(i).guestId(), new Contact(people.get(i).address(), language.getValue()));
            }
            letters.deliver(links.stream()
                    .map(link -> letters.letter(link, Occasion.INVITATION, words))
                    .toList());
        };
        Dialogs.form(
                        title,
                        letters.hasServer() ? "Invite" : "Create links",
                        invite,
                        Stream.of(Stream.of(names, choices, note), Stream.of(moreFields), Stream.of(reach))
                                .flatMap(fields -> fields)
                                .toArray(Component[]::new))
                .setWidth("36rem");
    }

    /** Offers to remind those of the guests whose link is open, by mail or by messages to paste. */
    public void remind(List<Guest> receivers) {
        letters.write(receivers, Occasion.REMINDER);
    }

    /** Likewise calls experts to the second round. */
    public void announceSecondRound(List<Guest> experts) {
        letters.write(experts, Occasion.SECOND_ROUND);
    }

    Correspondence letters() {
        return letters;
    }

    void renew(Guest guest) {
        Runnable renew = () ->
                LetterDialogs.showLinks(List.of(letters.letter(guests.renewLink(guest), Occasion.INVITATION, "")));
        if (guest.linked()) {
            Dialogs.confirm(
                    "Replace the link of " + guest.name() + "?",
                    "Every link that they have stops working at once. The " + contribution + " stay.",
                    "Replace",
                    renew);
        } else {
            renew.run();
        }
    }

    void revoke(Guest guest) {
        Dialogs.confirm(
                "Revoke the link of " + guest.name() + "?",
                "Every link that they have stops working at once, also where it is open. The " + contribution
                        + " stay.",
                "Revoke",
                () -> guests.revokeLink(guest));
    }

    void edit(Guest guest, boolean invited) {
        TextField name = new TextField("Name", guest.name(), "");
        ClosingDate closing = new ClosingDate(guest.closesAt());
        closing.setVisible(invited);
        TextField address = new TextField("E-mail address", guest.contact().address(), "");
        address.setHelperText("If a mail went to the wrong person, replace the link too.");
        address.setVisible(invited);
        Select<Language> language = languageField(guest.contact().language());
        language.setVisible(invited);
        Runnable save = () -> {
            Contact contact = new Contact(address.getValue(), language.getValue());
            guests.edit(guest, name.getValue(), closing.moment());
            guests.setContact(guest.id(), contact);
        };
        Dialogs.form("Edit", "Save", save, name, address, language, closing);
    }

    void remove(Guest guest) {
        Dialogs.confirm(
                "Remove " + guest.name() + "?",
                "Their " + contribution + " are deleted for good.",
                "Remove",
                () -> guests.remove(guest));
    }

    private static Select<Language> languageField(Language chosen) {
        return Widgets.select(
                "Message language",
                List.of(Language.values()),
                language -> language.locale().getDisplayLanguage(Locale.ENGLISH),
                chosen);
    }
}
