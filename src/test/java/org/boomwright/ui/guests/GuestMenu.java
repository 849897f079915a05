package org.boomwright.ui.guests;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static org.awaitility.Awaitility.await;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.menubar.MenuBar;
import java.time.Duration;
import java.util.Optional;

/** The menu of a guest's row, for view tests. */
final class GuestMenu {
    private GuestMenu() {}

    /** Waits for the row, which arrives by push. */
    static void choose(String guest, String action) {
        MenuItem item = await(guest + " has the action " + action)
                .pollInSameThread()
                .atMost(Duration.ofMinutes(1))
                .until(() -> find(guest, action), Optional::isPresent)
                .orElseThrow();
        ComponentUtil.fireEvent(item, new ClickEvent<>(item));
    }

    private static Optional<MenuItem> find(String guest, String action) {
        return _find(MenuBar.class).stream()
                .flatMap(bar -> bar.getItems().stream())
                .filter(menu -> menu.getAriaLabel().orElse("").equals("Actions for " + guest))
                .flatMap(menu -> menu.getSubMenu().getItems().stream())
                .filter(entry -> entry.getText().equals(action))
                .findFirst();
    }
}
