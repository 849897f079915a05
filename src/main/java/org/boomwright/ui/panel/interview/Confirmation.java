package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;

/** Stands before everything else once the criteria have changed. */
record Confirmation() implements Step {
    @Override
    public String key() {
        return "confirm";
    }

    @Override
    public String heading(Interview interview) {
        return "The criteria have changed";
    }

    @Override
    public Component body(Interview interview) {
        Div body = Layouts.stack(
                new Paragraph("The earlier answers do not count until they are confirmed. Those that still apply are"
                        + " listed below. The criteria are now: "
                        + String.join(
                                ", ",
                                interview.answers().criteria().stream()
                                        .map(interview::name)
                                        .toList()) + "."),
                Summary.answers(interview, false));
        if (interview.isChangeable()) {
            body.add(Layouts.row(
                    Buttons.primary("Confirm these answers", () -> interview.confirm(true)),
                    Buttons.plain("Start afresh", () -> interview.confirm(false))));
        }
        return body;
    }
}
