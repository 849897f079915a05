package org.boomwright.ui;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.util.Locale;
import org.boomwright.ui.kit.Problems;

/** Turns what a click handler throws into a message for the user. */
@org.springframework.stereotype.Component
class SessionSetup implements VaadinServiceInitListener {
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addSessionInitListener(init -> {
            init.getSession().setLocale(Locale.UK);
            init.getSession().setErrorHandler(error -> Problems.report(error.getThrowable()));
        });
    }
}
