package org.boomwright.ui.guests;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Guests;
import org.boomwright.panel.Invitation;
import org.boomwright.panel.mail.Delivery;
import org.boomwright.panel.mail.Letter;
import org.boomwright.panel.mail.Occasion;
import org.boomwright.panel.mail.Postman;
import org.boomwright.study.Studies;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.PublicLinks;

/** Gets letters to one kind of guest: by mail where it can, and otherwise through the designer's hands. */
final class Correspondence {
    private final Guests guests;
    private final PublicLinks links;
    private final String route;
    private final Postman postman = service(Postman.class);
    private final Studies studies = service(Studies.class);

    Correspondence(Guests guests, PublicLinks links, String route) {
        this.guests = guests;
        this.links = links;
        this.route = route;
    }

    boolean hasServer() {
        return postman.hasServer();
    }

    boolean canMail(Guest guest) {
        return postman.canReach(guest.contact());
    }

    Notice reach() {
        return LetterDialogs.reach(links.absolute(route));
    }

    static TextArea noteField() {
        TextArea note = new TextArea("Your message");
        note.setHelperText("Optional. It stands above the link. Sign it, so that people know who is asking.");
        note.setMaxRows(6);
        return note;
    }

    Letter letter(Invitation link, Occasion occasion, String note) {
        Guest guest = guests.find(link.guestId())
                .orElseThrow(() -> new InputException(link.name(), "has been removed from the study"));
        String study = studies.find(guest.studyId())
                .orElseThrow(() -> new InputException("This study", "has been deleted"))
                .name();
        return new Letter(guest, route, occasion, study, note, links.absolute(route + "/" + link.token()));
    }

    void deliver(List<Letter> letters) {
        List<Letter> mailed =
                letters.stream().filter(letter -> canMail(letter.guest())).toList();
        List<Letter> byHand =
                letters.stream().filter(letter -> !canMail(letter.guest())).toList();
        if (!mailed.isEmpty()) {
            postman.send(mailed);
            Problems.done("Sending " + Phrases.counted(mailed.size(), "mail") + ". The list shows the outcome.");
        }
        if (!byHand.isEmpty()) {
            LetterDialogs.showLinks(byHand);
        }
    }

    /** Writes to those whose link works and has not closed. It asks first if any mail would go out. */
    void write(List<Guest> wanted, Occasion occasion) {
        List<Guest> open = wanted.stream().filter(Guest::isOpen).toList();
        if (open.isEmpty()) {
            Problems.done("There is no one to write to: that needs a working link whose closing date has not passed.");
        } else if (open.stream().anyMatch(this::canMail)) {
            TextArea note = noteField();
            Div who = Layouts.stack(
                    names("By e-mail: ", open, this::canMail),
                    names("No address, so you get a message to paste: ", open, guest -> !canMail(guest)),
                    names("Left out, as their link has ended or closed: ", wanted, guest -> !guest.isOpen()),
                    Layouts.hint("Each gets one more link. Those that they already have keep working."));
            Runnable send = () -> deliver(withNewLinks(open, occasion, Letter.checkedNote(note.getValue())));
            Dialogs.form(occasion.title(), "Send", send, who, note, reach()).setWidth("34rem");
        } else if (open.size() == 1) {
            showMessage(open.get(0), occasion);
        } else {
            deliver(withNewLinks(open, occasion, ""));
        }
    }

    void showMessage(Guest guest, Occasion occasion) {
        LetterDialogs.showMessage(letter(guests.addLink(guest), occasion, ""));
    }

    /** A mail server that was down has failed many mails, so the others are offered too. */
    void sendAgain(Guest guest) {
        List<Guest> others =
                guests.peers(guest).stream().filter(this::canSendAgain).toList();
        if (others.isEmpty()) {
            repeat(List.of(guest));
        } else {
            Checkbox all = new Checkbox("Also the other mails that failed", true);
            List<Guest> everyone =
                    Stream.concat(Stream.of(guest), others.stream()).toList();
            Runnable send = () -> repeat(all.getValue() ? everyone : List.of(guest));
            Dialogs.form(
                    "Send again to " + guest.name(), "Send", send, all, names("Those are for ", others, other -> true));
        }
    }

    boolean canSendAgain(Guest guest) {
        Delivery last = guest.lastMail();
        return last != null && last.state() == Delivery.State.FAILED && guest.isOpen() && canMail(guest);
    }

    private void repeat(List<Guest> failed) {
        // Read again, since a second click may arrive before the list is redrawn.
        deliver(failed.stream()
                .flatMap(guest -> guests.find(guest.id()).stream())
                .filter(this::canSendAgain)
                .map(guest -> {
                    Delivery last = Objects.requireNonNull(guest.lastMail());
                    return letter(guests.addLink(guest), last.occasion(), last.note());
                })
                .toList());
    }

    private List<Letter> withNewLinks(List<Guest> receivers, Occasion occasion, String note) {
        return receivers.stream()
                .map(guest -> letter(guests.addLink(guest), occasion, note))
                .toList();
    }

    /** Hidden if no one is meant. */
    private static Paragraph names(String lead, List<Guest> people, Predicate<Guest> meant) {
        List<String> names = people.stream().filter(meant).map(Guest::name).toList();
        Paragraph line = new Paragraph(lead + Words.list(names) + ".");
        line.setVisible(!names.isEmpty());
        return line;
    }

    /** The released constructor of {@link GuestDialogs} has no place for these. */
    private static <T> T service(Class<T> type) {
        return VaadinService.getCurrent().getInstantiator().getOrCreate(type);
    }
}
