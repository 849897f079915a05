package org.boomwright.ui.kit;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.icon.VaadinIcon;

/** The product's few kinds of button. */
public final class Buttons {
    private Buttons() {}

    /** The one action that a page is for. */
    public static Button primary(String text, Runnable action) {
        Button button = plain(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    public static Button plain(String text, Runnable action) {
        return new Button(text, click -> action.run());
    }

    public static Button plain(VaadinIcon icon, String text, Runnable action) {
        return new Button(text, icon.create(), click -> action.run());
    }

    /** A picture alone; its name is the tooltip, and is read out. */
    public static Button icon(VaadinIcon icon, String name, Runnable action) {
        Button button = new Button(icon.create(), click -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        button.setAriaLabel(name);
        button.getElement().setAttribute("title", name);
        return button;
    }
}
