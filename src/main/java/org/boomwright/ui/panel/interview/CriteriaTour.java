package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import org.boomwright.ui.kit.Layouts;

/** Every criterion explained, before the first question. */
record CriteriaTour() implements Step {
    @Override
    public String key() {
        return "criteria";
    }

    @Override
    public String heading(Interview interview) {
        return interview.text("tour.heading", interview.answers().criteria().size());
    }

    @Override
    public Component body(Interview interview) {

        return Layouts.stack(
                Layouts.hint(interview.text("tour.hint")),
                interview.cards().full(interview.answers().criteria()),
                Html.onward(interview.text("tour.onward"), interview::next));
    }
}
