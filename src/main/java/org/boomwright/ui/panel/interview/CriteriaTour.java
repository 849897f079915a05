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
        return "The designs are judged on " + interview.answers().criteria().size() + " criteria";
    }

    @Override
    public Component body(Interview interview) {
        Div cards = Html.box("criteria");
        interview.answers().criteria().forEach(id -> cards.add(interview.cards().full(id)));
        return Layouts.stack(
                Layouts.hint("There is nothing to remember: each question shows its criteria again."),
                cards,
                Html.styled("onward", Buttons.primary("Start the questions", interview::next)));
    }
}
