package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.Values;
import org.boomwright.input.InputException;
import org.boomwright.ui.kit.Layouts;

/** The form that follows from a calculator's declaration. */
final class InputForm extends Div {
    private final Values example;
    private final Map<InputGroup, Component> groups = new LinkedHashMap<>();
    private final List<Editor<?>> editors = new ArrayList<>();

    InputForm(Calculator calculator, Runnable edited) {
        example = Values.example(calculator);
        for (InputGroup group : calculator.inputs()) {
            Div fields = Layouts.fields();
            for (Input<?> input : group.inputs()) {
                Editor<?> editor = Editor.of(input, edited);
                editors.add(editor);
                fields.add(editor.component());
            }
            Div section = new Div(new H3(group.title()), fields);
            groups.put(group, section);
            add(section);
        }
    }

    void show(Values values) {
        editors.forEach(editor -> editor.showFrom(values));
        showGroups(values);
    }

    /** Marks every field that is at fault, and throws the first fault. */
    Values read() {
        Values values = example;
        List<InputException> faults = new ArrayList<>();
        for (Editor<?> editor : editors) {
            try {
                values = editor.readInto(values);
            } catch (InputException fault) {
                faults.add(fault);
                mark(fault);
            }
        }
        showGroups(values);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return values;
    }

    /** Shows a fault at its field, and returns it with the field's title in place of the key. */
    InputException mark(InputException fault) {
        for (Editor<?> editor : editors) {
            String key = editor.input().key();
            if (fault.place().equals(key) || fault.place().startsWith(key + ",")) {
                editor.mark(fault.problem());
                return new InputException(
                        editor.input().title() + fault.place().substring(key.length()), fault.problem());
            }
        }
        return fault;
    }

    private void showGroups(Values values) {
        groups.forEach((group, section) -> section.setVisible(group.shown().test(values)));
    }
}
