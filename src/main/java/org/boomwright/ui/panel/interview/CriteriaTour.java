package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import org.boomwright.ui.kit.Buttons;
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
        Div cards = Html.box("criteria");
        interview.answers().criteria().forEach(id -> cards.add(interview.cards().full(id)));
        return Layouts.stack(
                Layouts.hint(interview.text("tour.hint")),
                cards,
                Html.styled("onward", Buttons.primary(interview.text("tour.onward"), interview::next)));
    }
}
