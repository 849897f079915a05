package org.boomwright.ui.guests;

import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.shared.Registration;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.boomwright.panel.Guest;
import org.boomwright.panel.LinkEnded;
import org.boomwright.study.StudyTopic;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Live;
import org.boomwright.ui.kit.Page;

/** A page that a personal link opens, under {@code …/:token}. When the link ends, the open page empties itself. */
public abstract class GuestPage extends Page implements BeforeEnterObserver {
    /** So that a timer that runs slightly fast does not look before the closing date has passed. */
    private static final long GRACE_MILLIS = 250;

    private final Live live;
    private final StudyTopic[] topics;
    private Registration changes = () -> {};
    private CompletableFuture<Boolean> closing = new CompletableFuture<>();
    private String token = "";
    private QueryParameters query = QueryParameters.empty();

    /** The topics are those that call for a {@link #refresh}; they must include {@link StudyTopic#LINKS}. */
    protected GuestPage(Live live, StudyTopic... topics) {
        this.live = live;
        this.topics = topics;
    }

    /** Builds the page for the link's holder, who is returned; or throws {@link LinkEnded}. */
    protected abstract Guest show(QueryParameters query);

    /** Checks the link again and catches up with changes; or throws {@link LinkEnded}. */
    protected abstract Guest refresh();

    protected final String token() {
        return token;
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        token = event.getRouteParameters().get("token").orElse("");
        query = event.getLocation().getQueryParameters();
        build();
    }

    /** Builds the page again, in the language that has just been chosen. */
    public final void rebuild() {
        build();
        UI.getCurrent().getPage().setTitle(getPageTitle());
    }

    /** Notes where the page is now, so that {@link #rebuild} returns there. */
    protected final void movedTo(QueryParameters place) {
        query = place;
    }

    private void build() {
        stopListening();
        try {
            Guest guest = show(query);
            changes = live.on(this, guest.studyId(), this::check, topics);
            checkAt(guest);
        } catch (LinkEnded ended) {
            end();
        }
    }

    @Override
    protected void onDetach(DetachEvent event) {
        closing.cancel(false);
    }

    private void check() {
        try {
            checkAt(refresh());
        } catch (LinkEnded ended) {
            end();
        }
    }

    /** No event announces that a closing date has passed, so the page sets itself a timer. */
    @SuppressWarnings("FutureReturnValueIgnored") // The check reports its own failure.
    private void checkAt(Guest guest) {
        closing.cancel(false);
        Instant closesAt = guest.closesAt();
        if (closesAt != null && !guest.isPastClosing()) {
            long wait = Duration.between(Instant.now(), closesAt).toMillis() + GRACE_MILLIS;
            closing = new CompletableFuture<Boolean>().completeOnTimeout(true, wait, TimeUnit.MILLISECONDS);
            closing.thenRunAsync(UI.getCurrent().accessLater(this::check, () -> {}));
        }
    }

    private void stopListening() {
        changes.remove();
        changes = () -> {};
        closing.cancel(false);
    }

    private void end() {
        stopListening();
        UI.getCurrent()
                .getChildren()
                .filter(Dialog.class::isInstance)
                .map(Dialog.class::cast)
                .toList()
                .forEach(Dialog::close);
        reset(getTranslation("guest.link"), "");
        UI.getCurrent().getPage().setTitle(getPageTitle());
        add(new EmptyState(VaadinIcon.UNLINK, getTranslation("guest.ended"), getTranslation("guest.ended.why")));
    }
}
