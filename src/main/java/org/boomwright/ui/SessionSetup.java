package org.boomwright.ui;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.guests.GuestPage;
import org.boomwright.ui.kit.Problems;

/** Turns what a click handler throws into a message for the user, and keeps all pages but the guests' English. */
@org.springframework.stereotype.Component
class SessionSetup implements VaadinServiceInitListener {
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addSessionInitListener(init -> {
            init.getSession().setLocale(Language.ENGLISH.locale());
            init.getSession().setErrorHandler(error -> Problems.report(error.getThrowable()));
        });
        event.getSource()
                .addUIInitListener(init -> init.getUI().addBeforeEnterListener(enter -> {
                    boolean forGuests = GuestPage.class.isAssignableFrom(enter.getNavigationTarget());
                    LanguageSwitch.speak(
                            enter.getUI(), forGuests ? LanguageSwitch.wanted(enter.getUI()) : Language.ENGLISH);
                }));
    }
}
