package org.boomwright.calculators;

import java.util.List;
import java.util.function.Predicate;

/**
 * Inputs that belong under one heading.
 *
 * @param shown whether the group is of interest for these values; a form hides it otherwise, but keeps its values
 */
public record InputGroup(String title, List<Input<?>> inputs, Predicate<Values> shown) {
    public InputGroup {
        inputs = List.copyOf(inputs);
    }

    public static InputGroup of(String title, Input<?>... inputs) {
        return new InputGroup(title, List.of(inputs), values -> true);
    }

    public InputGroup shownWhen(ChoiceInput choice, String option) {
        return new InputGroup(title, inputs, values -> values.is(choice, option));
    }
}
