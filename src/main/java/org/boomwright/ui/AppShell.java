package org.boomwright.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** Settings of the one HTML page that holds every view. */
@Push
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Boomwright");
        settings.addFavIcon("icon", "icon.svg", "any");
        settings.addLink("stylesheet", "styles/theme.css");
        settings.addLink("stylesheet", "styles/kit.css");
        settings.addInlineWithContents(
                Inline.Position.PREPEND, ThemeToggle.APPLY_SAVED_THEME, Inline.Wrapping.JAVASCRIPT);
    }
}
