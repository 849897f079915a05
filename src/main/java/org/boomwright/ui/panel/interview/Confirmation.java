package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;

/** Stands before everything else once a criterion has been added. */
record Confirmation() implements Step {
    @Override
    public String key() {
        return "confirm";
    }

    @Override
    public String heading(Interview interview) {
        return interview.text("added.heading");
    }

    @Override
    public Component body(Interview interview) {
        List<String> added = interview.answers().criteria().stream()
                .filter(id -> !interview.sitting().expert().answers().criteria().contains(id))
                .toList();

        return Layouts.stack(
                new Paragraph(interview.text("added.text", interview.names(added))),
                interview.cards().full(added),
                Layouts.row(
                        SaveStatus.saving(
                                "keep", Buttons.primary(interview.text("added.onward"), () -> interview.confirm(true))),
                        SaveStatus.saving(
                                "", Buttons.plain(interview.text("added.afresh"), () -> interview.confirm(false)))),
                Summary.answers(interview, false));
    }
}
