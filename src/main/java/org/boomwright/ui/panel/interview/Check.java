package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import org.boomwright.ui.kit.Layouts;

/** A second look at a finished questionnaire whose answers do not fit together. It warns, and never blocks. */
interface Check extends Step {
    String warning(Interview interview);

    /** Called only while there is something to warn of. */
    Component findings(Interview interview);

    @Override
    default String heading(Interview interview) {
        return isIdle(interview) ? interview.text("check.clear") : warning(interview);
    }

    @Override
    default Component body(Interview interview) {
        return isIdle(interview)
                ? Layouts.stack(Html.onward(interview.text("check.continue"), interview::proceed))
                : Layouts.stack(findings(interview), Html.onward(interview.text("check.keep"), interview::proceed));
    }
}
