package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.html.NativeButton;
import java.util.function.Consumer;
import org.boomwright.ui.editing.ViewOnly;

/** The stars of a table that is built anew after each press. The star that was pressed keeps the focus. */
final class Stars {
    private final Consumer<String> toggle;
    private String pressed = "";

    Stars(Consumer<String> toggle) {
        this.toggle = toggle;
    }

    NativeButton of(String id, boolean starred) {
        NativeButton star = new NativeButton(starred ? "★" : "☆", click -> {
            pressed = id;
            toggle.accept(id);
        });
        star.addClassName("star");
        star.setAriaLabel("Star " + id);
        star.getElement().setAttribute("aria-pressed", String.valueOf(starred));
        if (id.equals(pressed)) {
            pressed = "";
            star.focus();
        }
        return ViewOnly.locked(star);
    }
}
