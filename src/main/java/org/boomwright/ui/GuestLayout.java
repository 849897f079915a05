package org.boomwright.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.guests.GuestPage;

/** The frame, without navigation, of the pages for people who are not signed in. */
@AnonymousAllowed
public class GuestLayout extends Div implements RouterLayout, LocaleChangeObserver {
    private final LanguageSwitch languages =
            new LanguageSwitch(() -> guestPage().ifPresent(GuestPage::rebuild));
    private final ThemeToggle theme = new ThemeToggle();
    private final ServerWatch watch = new ServerWatch("");

    public GuestLayout() {
        addClassName("guest-layout");
        Header bar = new Header(new Brand(), languages, theme);
        bar.addClassName("top-bar");
        add(bar, watch);
    }

    /** Also called after each navigation. */
    @Override
    public void localeChange(LocaleChangeEvent event) {
        languages.setVisible(guestPage().isPresent());
        languages.setValue(Language.of(event.getLocale()));
        languages.setAriaLabel(getTranslation("guest.language"));
        theme.setAriaLabel(getTranslation("guest.theme"));
        watch.say(getTranslation("guest.outage"));
    }

    private Optional<GuestPage> guestPage() {
        return getChildren()
                .filter(GuestPage.class::isInstance)
                .map(GuestPage.class::cast)
                .findFirst();
    }
}
