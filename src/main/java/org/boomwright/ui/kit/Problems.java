package org.boomwright.ui.kit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import org.apache.catalina.connector.ClientAbortException;
import org.boomwright.input.InputException;
import org.boomwright.panel.language.Language;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the user what went wrong or right. Whatever a listener throws ends up here. */
public final class Problems {
    public static final String UNEXPECTED =
            "That did not work, and the fault is ours. The server's log has the details.";
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final int ERROR_MILLIS = 12_000;

    private Problems() {}

    public static String describe(InputException problem) {
        return problem.place() + ": " + problem.problem();
    }

    /** Shows bad input as it is; anything else goes to the log. */
    public static void report(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException problem) {
                show(describe(problem));
                return;
            }
            if (cause instanceof UIDetachedException || cause instanceof ClientAbortException) {
                // The browser has gone, so there is no one to tell and nothing to mend.
                return;
            }
        }
        LOG.error("An action failed", failure);
        UI page = UI.getCurrent();
        show(page == null ? UNEXPECTED : Language.of(page.getLocale()).text("guest.unexpected"));
    }

    /** A short confirmation that an action has worked. */
    public static void done(String message) {
        Notification.show(message, 3000, Notification.Position.BOTTOM_CENTER);
    }

    private static void show(String message) {
        if (UI.getCurrent() != null) {
            Notification notification = new Notification(message, ERROR_MILLIS, Notification.Position.BOTTOM_CENTER);
            notification.addThemeVariants(NotificationVariant.LUMO_ERROR);
            notification.setAssertive(true);
            notification.open();
        }
    }
}
