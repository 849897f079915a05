package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.ui.widgets.Widgets;

final class ChoiceEditor implements Editor<String> {
    private final ChoiceInput input;
    private final Select<String> select;

    ChoiceEditor(ChoiceInput input, Runnable edited) {
        this.input = input;
        select = Widgets.select(
                input.title(),
                input.options().stream().map(ChoiceInput.Option::key).toList(),
                input::labelOf,
                input.example());
        select.setHelperText(input.note());

        select.setManualValidation(true);
        select.addThemeVariants(SelectVariant.LUMO_SMALL);
        select.addClassName("calculator-wide");
        Widgets.onEdit(select, option -> edited.run());
    }

    @Override
    public ChoiceInput input() {
        return input;
    }

    @Override
    public Component component() {
        return select;
    }

    @Override
    public void show(String value) {
        select.setValue(value);
    }

    @Override
    public String read() {
        select.setInvalid(false);
        return input.checked(select.getOptionalValue().orElse(""));
    }

    @Override
    public void mark(String problem) {
        select.setErrorMessage(problem);
        select.setInvalid(true);
    }
}
