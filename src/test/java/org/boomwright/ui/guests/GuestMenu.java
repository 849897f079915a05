package org.boomwright.ui.guests;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.menubar.MenuBar;

/** The menu of a guest's row, for view tests. */
final class GuestMenu {
    private GuestMenu() {}

    static void choose(String guest, String action) {
        MenuItem item = _find(MenuBar.class).stream()
                .flatMap(bar -> bar.getItems().stream())
                .filter(menu -> menu.getAriaLabel().orElse("").equals("Actions for " + guest))
                .flatMap(menu -> menu.getSubMenu().getItems().stream())
                .filter(entry -> entry.getText().equals(action))
                .findFirst()
                .orElseThrow(() -> new AssertionError(guest + " has no action " + action));
        ComponentUtil.fireEvent(item, new ClickEvent<>(item));
    }
}
