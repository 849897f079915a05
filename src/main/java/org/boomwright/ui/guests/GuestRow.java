package org.boomwright.ui.guests;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.panel.Guest;
import org.boomwright.panel.mail.Delivery;
import org.boomwright.panel.mail.Occasion;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** A guest in the designer's list: name, link, what they have done, and a menu that stays open through live updates. */
public final class GuestRow extends ListItem {
    private final GuestDialogs dialogs;
    private final Div name = Widgets.div("guest-name");
    private final Div link = Widgets.div("hint");
    private final Div mail = Widgets.div("guest-mail");
    private final Div status = Widgets.div("guest-status");
    private final MenuItem menu;
    private List<Action> actions = List.of();

    /** An entry of the menu. */
    public record Action(String text, Runnable run) {}

    GuestRow(GuestDialogs dialogs) {
        this.dialogs = dialogs;
        MenuBar bar = new MenuBar();
        bar.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_ICON);
        menu = bar.addItem(VaadinIcon.ELLIPSIS_DOTS_V.create());
        add(new Div(name, link), status, bar, mail);
    }

    /** {@code invited} is false for a guest who takes part without a link. */
    public void show(Guest guest, boolean invited, List<Action> ownActions, Component... state) {
        name.setText(guest.name());
        link.setText(invited ? describeLink(guest) : "");
        showMail(guest);
        Widgets.fill(status, state);
        menu.setAriaLabel("Actions for " + guest.name());
        offer(
                ViewOnly.applies()
                        ? ownActions
                        : Stream.concat(ownActions.stream(), linkActions(guest, invited).stream())
                                .toList());
    }

    private List<Action> linkActions(Guest guest, boolean invited) {
        List<Action> all = new ArrayList<>();
        Correspondence letters = dialogs.letters();
        if (guest.isOpen()) {
            if (letters.canMail(guest) && guest.lastMail() == null) {
                all.add(new Action("Mail the invitation", () -> letters.write(List.of(guest), Occasion.INVITATION)));
            }
            all.add(new Action("Remind", () -> dialogs.remind(List.of(guest))));
            all.add(new Action("Message and QR code", () -> letters.showMessage(guest, Occasion.INVITATION)));
        }
        if (invited) {
            all.add(new Action(guest.linked() ? "Replace the link" : "Create a link", () -> dialogs.renew(guest)));
        }
        if (guest.linked()) {
            all.add(new Action("Revoke the link", () -> dialogs.revoke(guest)));
        }
        all.add(new Action(
                invited ? "Edit name, address and closing date" : "Rename", () -> dialogs.edit(guest, invited)));
        all.add(new Action("Remove", () -> dialogs.remove(guest)));
        return all;
    }

    private void showMail(Guest guest) {
        Delivery last = guest.lastMail();
        mail.removeAll();
        mail.setVisible(last != null);
        if (last == null) {
            return;
        }
        String what = last.occasion().title() + " to " + guest.contact().address();
        mail.add(
                switch (last.state()) {
                    case SENDING -> Layouts.hint(what + " is being sent…");
                    case SENT -> Layouts.hint(what + " sent " + Times.format(last.at()));
                    case FAILED -> new Notice(Tone.ERROR, last.occasion().title() + " not sent. " + last.failure());
                });
        if (dialogs.letters().canSendAgain(guest)) {
            Button again = Buttons.plain("Send again", () -> dialogs.letters().sendAgain(guest));
            again.setAriaLabel("Send again to " + guest.name());
            mail.add(ViewOnly.locked(again));
        }
    }

    private void offer(List<Action> offered) {
        boolean same = texts(offered).equals(texts(actions));
        actions = offered;
        menu.setEnabled(!offered.isEmpty());
        if (!same) {
            SubMenu entries = menu.getSubMenu();
            entries.removeAll();
            for (String text : texts(offered)) {
                entries.addItem(
                        text,
                        click -> actions.get(texts(actions).indexOf(text)).run().run());
            }
        }
    }

    private static List<String> texts(List<Action> actions) {
        return actions.stream().map(Action::text).toList();
    }

    private static String describeLink(Guest guest) {
        if (!guest.linked()) {
            return "No working link";
        }
        String use = guest.openedAt() == null ? "Link not opened yet" : "Link opened";
        Instant closesAt = guest.closesAt();
        return closesAt == null
                ? use
                : use + (guest.isPastClosing() ? ", closed " : ", closes ") + Times.format(closesAt);
    }
}
