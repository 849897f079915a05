package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Map;
import org.boomwright.panel.rounds.Stance;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.widgets.Widgets;

/** Why the expert weighs as they do. It asks first about the heaviest and the lightest criterion. */
final class Reasons extends Panel {
    Reasons(Interview interview, List<String> heaviestFirst) {
        super(interview.text("reasons.heading"));
        Map<String, String> given = interview.sitting().expert().stance().reasons();
        if (!interview.isChangeable()) {
            heaviestFirst.stream()
                    .filter(given::containsKey)
                    .forEach(id -> add(Widgets.div(
                            "designer-note", Layouts.hint(interview.name(id)), new Paragraph(given.get(id)))));
            setVisible(heaviestFirst.stream().anyMatch(given::containsKey));
            return;
        }
        add(Layouts.hint(interview.text("reasons.hint")));
        Div others = Layouts.stack();
        for (String id : heaviestFirst) {
            int place = heaviestFirst.indexOf(id);
            Component field = field(interview, id, given.getOrDefault(id, ""));
            if (place == 0 || place == heaviestFirst.size() - 1 || given.containsKey(id)) {
                add(field);
            } else {
                others.add(field);
            }
        }
        if (others.getComponentCount() > 0) {
            add(new Details(interview.text("reasons.others"), others));
        }
    }

    private static Component field(Interview interview, String criterion, String reason) {
        TextArea field = new TextArea(interview.text("reasons.field", interview.name(criterion)));
        field.setValue(reason);
        field.setMaxLength(Stance.LONGEST_REASON);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.setWidthFull();
        field.addValueChangeListener(change -> {
            field.setHelperText("");
            if (interview.explain(criterion, change.getValue())) {
                field.setHelperText(interview.text("reasons.saved"));
            }
        });
        // Typing that ends on the stored text changes no value, but must be acknowledged too.
        field.getElement()
                .addEventListener("input", input -> {
                    Map<String, String> stored =
                            interview.sitting().expert().stance().reasons();
                    if (field.getValue().strip().equals(stored.getOrDefault(criterion, ""))) {
                        interview.received(field.getValue());
                    }
                })
                .debounce(field.getValueChangeTimeout());
        return SaveStatus.saving("reason " + criterion, field);
    }
}
