package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;

/** One screen of an interview. */
interface Step {
    /** Names the step in the page's address. */
    String key();

    String heading(Interview interview);

    Component body(Interview interview);

    /** Whether Back and Next pass over this step, because it has nothing to show. */
    default boolean isIdle(Interview interview) {
        return false;
    }
}
