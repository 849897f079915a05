package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Range;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.widgets.Widgets;

final class NumberEditor implements Editor<Double> {
    private static final int PAUSE_MILLIS = 450;
    private static final int SLIDER_STEPS = 150;

    private final NumberInput input;
    private final DecimalField field;
    private final RangeInput slider = new RangeInput();
    private final Component component;

    NumberEditor(NumberInput input, Runnable edited) {
        this.input = input;
        field = new DecimalField(input.title(), input.quantity().unit().symbol());
        field.setHelperText(hint(input));
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.setValueChangeTimeout(PAUSE_MILLIS);
        field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        Widgets.onEdit(field, text -> edited.run());
        component = input.slider() ? withSlider(edited) : field;
    }

    /** A range that is open at the top goes without saying until it is broken. */
    private static String hint(NumberInput input) {
        if (!input.note().isEmpty()) {
            return input.note();
        }
        Range range = input.range();
        boolean worthSaying = range.lowestAllowed() && range.highest() < 1000;
        return worthSaying ? Numbers.plain(range.lowest()) + " to " + Numbers.plain(range.highest()) : "";
    }

    private Component withSlider(Runnable edited) {
        Range range = input.range();
        slider.setMin(range.lowest());
        slider.setMax(range.highest());
        slider.setStep(range.whole() ? 1 : (range.highest() - range.lowest()) / SLIDER_STEPS);
        slider.setAriaLabel(input.title() + ", slider");
        slider.setValueChangeMode(ValueChangeMode.LAZY);
        slider.setValueChangeTimeout(PAUSE_MILLIS / 3);
        Widgets.onEdit(slider, value -> {
            field.setValue(input.format(Numbers.tidy(value)));
            edited.run();
        });
        return Widgets.div("calculator-wide calculator-slider", field, slider);
    }

    /** For a cell of a table, whose heading already says what it is. */
    void showAsCell(String name) {
        field.setLabel(null);
        field.setHelperText(null);
        field.setSuffixComponent(null);
        field.setAriaLabel(name);
    }

    void focus() {
        field.focus();
    }

    @Override
    public NumberInput input() {
        return input;
    }

    @Override
    public Component component() {
        return component;
    }

    @Override
    public void show(Double value) {
        field.setValue(input.format(value));
        read();
    }

    @Override
    public Double read() {
        field.setInvalid(false);
        Double value = input.parse(field.getValue());
        slider.setValue(value);
        return value;
    }

    @Override
    public void mark(String problem) {
        field.showProblem(problem);
    }
}
