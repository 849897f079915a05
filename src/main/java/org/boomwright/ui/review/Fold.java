package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A closed section whose content is built only for someone who opens it. */
final class Fold extends Details {
    private @Nullable Supplier<? extends Component> waiting;

    Fold(String title) {
        setSummaryText(title);
        addClassName("review-fold");
        addOpenedChangeListener(change -> build());
    }

    /** Replaces the content. */
    Fold fill(Supplier<? extends Component> content) {
        removeAll();
        waiting = content;
        build();
        return this;
    }

    private void build() {
        if (isOpened() && waiting != null) {
            add(waiting.get());
            waiting = null;
        }
    }
}
