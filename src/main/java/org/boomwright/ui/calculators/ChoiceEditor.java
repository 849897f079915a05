package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import org.boomwright.calculators.ChoiceInput;

final class ChoiceEditor implements Editor<String> {
    private final ChoiceInput input;
    private final Select<String> select = new Select<>();

    ChoiceEditor(ChoiceInput input, Runnable edited) {
        this.input = input;
        select.setLabel(input.title());
        select.setHelperText(input.note());
        select.setItems(input.options().stream().map(ChoiceInput.Option::key).toList());
        select.setItemLabelGenerator(input::labelOf);
        select.setManualValidation(true);
        select.addThemeVariants(SelectVariant.LUMO_SMALL);
        select.addClassName("calculator-wide");
        select.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                edited.run();
            }
        });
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
