package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.TableInput;
import org.boomwright.calculators.Values;

/** The field or fields of one input. */
interface Editor<T> {
    /** The listener hears the user's edits, valid or not. */
    static Editor<?> of(Input<?> input, Runnable edited) {
        if (input instanceof NumberInput number) {
            return new NumberEditor(number, edited);
        }
        return input instanceof ChoiceInput choice
                ? new ChoiceEditor(choice, edited)
                : new TableEditor((TableInput) input, edited);
    }

    Input<T> input();

    Component component();

    void show(T value);

    /** Clears any mark, and throws an {@code InputException} at the input's key if the entry is not valid. */
    T read();

    void mark(String problem);

    default void showFrom(Values values) {
        show(values.get(input()));
    }

    default Values readInto(Values values) {
        return values.with(input(), read());
    }
}
