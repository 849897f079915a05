package org.boomwright.ui.editing;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boomwright.study.sharing.Access;
import org.boomwright.study.sharing.Shares;
import org.boomwright.study.sharing.WriteGuard;
import org.boomwright.ui.kit.StudyPage;

/** Holds every write, download and upload that a study's page causes to what its designer may do at that moment. */
@org.springframework.stereotype.Component
class VisitGuard implements WriteGuard.Caller, VaadinServiceInitListener {
    private static final Pattern TRANSFER = Pattern.compile("/VAADIN/dynamic/resource/(\\d{1,9})/");

    private final Shares shares;

    VisitGuard(Shares shares) {
        this.shares = shares;
    }

    @Override
    public void requireMayWrite() {
        Visit.of(UI.getCurrent()).ifPresent(visit -> shares.require(visit.accountId(), visit.studyId(), Access.EDIT));
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addRequestHandler(this::refuseTransfer);
        event.getSource()
                .addUIInitListener(init -> init.getUI().addAfterNavigationListener(arrival -> {
                    if (!(arrival.getActiveChain().get(0) instanceof StudyPage)) {
                        Visit.end(init.getUI());
                    }
                }));
    }

    /** Goes before Vaadin's own handler, and does not rely on the page having heard that it must close. */
    private boolean refuseTransfer(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        Matcher address = TRANSFER.matcher(Objects.requireNonNullElse(request.getPathInfo(), ""));
        if (!address.find()) {
            return false;
        }
        // With its tab as the current one, what a transfer writes is guarded like what a click writes.
        session.lock();
        try {
            UI.setCurrent(session.getUIById(Integer.parseInt(address.group(1))));
        } finally {
            session.unlock();
        }
        boolean refused = Visit.of(UI.getCurrent())
                .filter(visit ->
                        shares.access(visit.accountId(), visit.studyId()).isEmpty())
                .isPresent();
        if (refused) {
            response.sendError(HttpStatusCode.NOT_FOUND.getCode(), "Not found");
        }
        return refused;
    }
}
