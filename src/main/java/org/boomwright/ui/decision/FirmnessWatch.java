package org.boomwright.ui.decision;

import com.vaadin.flow.component.UI;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.jspecify.annotations.Nullable;

/**
 * Brings a page the firmness of its latest decision. A page has one check under way at most, so dragging a slider over
 * a large matrix queues no backlog.
 */
final class FirmnessWatch {
    private final FirmnessChecks checks;
    private final Consumer<Optional<Firmness>> listener;
    private @Nullable Decision wanted;
    private boolean waiting;

    /** The listener hears an empty value while a check is under way, and for a single variant. */
    FirmnessWatch(FirmnessChecks checks, Consumer<Optional<Firmness>> listener) {
        this.checks = checks;
        this.listener = listener;
    }

    void request(Decision decision) {
        wanted = decision;
        if (waiting) {
            return;
        }
        CompletableFuture<Optional<Firmness>> check = checks.of(decision);
        if (check.isDone()) {
            listener.accept(check.join());
            return;
        }
        waiting = true;
        listener.accept(Optional.empty());
        Runnable askAgain = UI.getCurrent().accessLater(this::askAgain, () -> {});
        var unused = check.thenRun(askAgain);
    }

    private void askAgain() {
        waiting = false;
        request(Objects.requireNonNull(wanted));
    }
}
