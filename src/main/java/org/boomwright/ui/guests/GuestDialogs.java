package org.boomwright.ui.guests;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Guests;
import org.boomwright.panel.Invitation;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.PublicLinks;
import org.boomwright.ui.kit.Tone;
import org.jspecify.annotations.Nullable;

/** The dialogs in which a designer makes, replaces and ends personal links. */
public final class GuestDialogs {
    private static final Pattern ON_THIS_COMPUTER =
            Pattern.compile("^https?://(localhost|127\\.0\\.0\\.1|\\[::1])[:/]");

    private final Guests guests;
    private final PublicLinks links;
    private final String route;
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
        this.links = links;
        this.route = route;
        this.contribution = contribution;
    }

    public void invite(String title, Inviter inviter, Component... moreFields) {
        TextArea names = new TextArea("Names");
        names.setHelperText("One on each line. Each person gets a link of their own, which you send to them.");
        names.setMinRows(3);
        names.setMaxRows(10);
        ClosingDate closing = new ClosingDate(null);
        Dialogs.form(
                title,
                "Create links",
                () -> show(inviter.invite(
                        names.getValue().lines().filter(line -> !line.isBlank()).toList(), closing.moment())),
                Stream.concat(Stream.of(names, closing), Stream.of(moreFields)).toArray(Component[]::new));
    }

    void renew(Guest guest) {
        Runnable renew = () -> show(List.of(guests.renewLink(guest)));
        if (guest.linked()) {
            Dialogs.confirm(
                    "Replace the link of " + guest.name() + "?",
                    "The present link stops working at once. The " + contribution + " stay.",
                    "Replace",
                    renew);
        } else {
            renew.run();
        }
    }

    void revoke(Guest guest) {
        Dialogs.confirm(
                "Revoke the link of " + guest.name() + "?",
                "It stops working at once, also where it is open. The " + contribution + " stay.",
                "Revoke",
                () -> guests.revokeLink(guest));
    }

    void edit(Guest guest, boolean invited) {
        TextField name = new TextField("Name");
        name.setValue(guest.name());
        ClosingDate closing = new ClosingDate(guest.closesAt());
        closing.setVisible(invited);
        Dialogs.form("Edit", "Save", () -> guests.edit(guest, name.getValue(), closing.moment()), name, closing);
    }

    void remove(Guest guest) {
        Dialogs.confirm(
                "Remove " + guest.name() + "?",
                "Their " + contribution + " are deleted for good.",
                "Remove",
                () -> guests.remove(guest));
    }

    private void show(List<Invitation> invitations) {
        Div body = Layouts.stack(
                new Notice(
                        Tone.INFO,
                        "Copy now: links are not stored, so they cannot be shown again. You can replace a lost one at any time."));
        for (Invitation invitation : invitations) {
            TextField link = new TextField(invitation.name());
            link.setValue(address(invitation));
            link.setReadOnly(true);
            link.setAutoselect(true);
            CopyButton copy = new CopyButton("Copy", address(invitation));
            copy.setAriaLabel("Copy the link of " + invitation.name());
            Div row = new Div(link, copy);
            row.addClassName("personal-link");
            body.add(row);
        }
        if (ON_THIS_COMPUTER.matcher(links.absolute(route)).find()) {
            body.add(new Notice(
                    Tone.WARNING,
                    "This address works on this computer only. For others to reach it, the server needs a public"
                            + " address: the setting boomwright.public-url."));
        }
        body.addClassName("personal-links");
        Dialog dialog = Dialogs.show(invitations.size() == 1 ? "Personal link" : "Personal links", body);
        dialog.setWidth("46rem");
        dialog.setCloseOnOutsideClick(false);
        if (invitations.size() > 1) {
            dialog.getFooter()
                    .addComponentAsFirst(new CopyButton(
                            "Copy all",
                            invitations.stream()
                                    .map(invitation -> address(invitation) + "\t" + invitation.name())
                                    .collect(Collectors.joining("\n"))));
        }
    }

    private String address(Invitation invitation) {
        return links.absolute(route + "/" + invitation.token());
    }
}
