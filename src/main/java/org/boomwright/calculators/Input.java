package org.boomwright.calculators;

import org.boomwright.input.InputException;

/**
 * One declared input.
 *
 * @param <T> its value, in the declared unit
 */
public sealed interface Input<T> permits NumberInput, ChoiceInput, TableInput {
    /** The name in files and addresses. */
    String key();

    String title();

    /** What else a user should know when filling it in; may be empty. */
    String note();

    /** What it accepts, in words. */
    String accepts();

    /** The value in the worked example. */
    T example();

    /** Returns the value, or refuses it. */
    T checked(T value);

    /** Reads the one-line form used in addresses and on the command line. */
    T parse(String text);

    /** Writes what {@link #parse} reads, without loss. */
    String format(T value);

    /** Lays a fault at this input, so that a form can mark the field. */
    default InputException refusal(String problem) {
        return new InputException(key(), problem);
    }
}
