package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.panel.outcome.Outcome;

/** One tab below the verdict. Only the open one is kept up to date. */
abstract class Evidence extends Div {
    Evidence() {
        addClassName("stack");
    }

    abstract void show(Outcome outcome);

    /** Follows each {@link #show}, and comes again when a long check ends. */
    void showFirmness(Optional<Firmness> firmness) {}
}
