package org.boomwright.ui.guests;

import com.vaadin.flow.component.Component;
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
import org.boomwright.panel.Guest;
import org.boomwright.ui.kit.Times;

/** A guest in the designer's list: name, link, what they have done, and a menu that stays open through live updates. */
public final class GuestRow extends ListItem {
    private final GuestDialogs dialogs;
    private final Div name = new Div();
    private final Div link = new Div();
    private final Div status = new Div();
    private final MenuItem menu;
    private List<Action> actions = List.of();

    /** An entry of the menu. */
    public record Action(String text, Runnable run) {}

    GuestRow(GuestDialogs dialogs) {
        this.dialogs = dialogs;
        MenuBar bar = new MenuBar();
        bar.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_ICON);
        menu = bar.addItem(VaadinIcon.ELLIPSIS_DOTS_V.create());
        name.addClassName("guest-name");
        link.addClassName("hint");
        status.addClassName("guest-status");
        add(new Div(name, link), status, bar);
    }

    /** {@code invited} is false for a guest who takes part without a link. */
    public void show(Guest guest, boolean invited, List<Action> ownActions, Component... state) {
        name.setText(guest.name());
        link.setText(invited ? describeLink(guest) : "");
        status.removeAll();
        status.add(state);
        menu.setAriaLabel("Actions for " + guest.name());
        List<Action> all = new ArrayList<>(ownActions);
        if (invited) {
            all.add(new Action(guest.linked() ? "Replace the link" : "Create a link", () -> dialogs.renew(guest)));
        }
        if (guest.linked()) {
            all.add(new Action("Revoke the link", () -> dialogs.revoke(guest)));
        }
        all.add(new Action(invited ? "Edit name and closing date" : "Rename", () -> dialogs.edit(guest, invited)));
        all.add(new Action("Remove", () -> dialogs.remove(guest)));
        offer(all);
    }

    private void offer(List<Action> offered) {
        boolean same = texts(offered).equals(texts(actions));
        actions = offered;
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
