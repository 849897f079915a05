package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.study.Study;

/** What an interview explains a study's criteria with. */
public interface Illustrations {
    /** The values that the expert's weights will rank, whose range is shown with each criterion. */
    DecisionMatrix variants(Study study);

    Component picture(Study study, Criterion criterion);
}
