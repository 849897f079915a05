package org.boomwright.ui.editing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import java.util.concurrent.atomic.AtomicBoolean;

/** Shows a viewer which controls are not for them. It protects nothing: the {@code WriteGuard} does. */
public final class ViewOnly {
    private ViewOnly() {}

    /** Whether the current tab shows a study that its designer may only view. */
    public static boolean applies() {
        return Visit.of(UI.getCurrent())
                .filter(visit -> !visit.access().mayEdit())
                .isPresent();
    }

    /** For a control that changes the study. To a viewer a field is read-only, and anything else is disabled with all that it holds. */
    public static <C extends Component> C locked(C control) {
        AtomicBoolean wasLocked = new AtomicBoolean();
        control.addAttachListener(attach -> {
            boolean locked = applies();
            if (wasLocked.getAndSet(locked) || locked) {
                if (control instanceof HasValue<?, ?> field) {
                    field.setReadOnly(locked);
                } else {
                    control.getElement().setEnabled(!locked);
                }
            }
        });
        return control;
    }
}
