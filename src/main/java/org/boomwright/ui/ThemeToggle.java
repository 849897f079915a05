package org.boomwright.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.icon.VaadinIcon;

/** Switches between light and dark. The browser remembers the choice; until then the system's setting holds. */
final class ThemeToggle extends Button {
    static final String APPLY_SAVED_THEME = """
            document.documentElement.setAttribute('theme', localStorage.getItem('boomwright-theme')
                ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'));""";

    private static final String SWITCH_THEME = """
            const theme = document.documentElement.getAttribute('theme') === 'dark' ? 'light' : 'dark';
            document.documentElement.setAttribute('theme', theme);
            localStorage.setItem('boomwright-theme', theme);""";

    ThemeToggle() {
        super(VaadinIcon.ADJUST.create());
        setId("theme-toggle");
        setAriaLabel("Switch between light and dark");
        addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_CONTRAST);
        addClickListener(click -> getElement().executeJs(SWITCH_THEME));
    }
}
