package org.boomwright.calculators;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.input.InputException;

/**
 * An immutable value for each input of one calculator, always inside the declared ranges. Values are kept in the
 * declared units, so that what a user typed comes back unchanged.
 */
public final class Values {
    private final List<Input<?>> inputs;
    private final Map<String, Object> changed;

    private Values(List<Input<?>> inputs, Map<String, Object> changed) {
        this.inputs = inputs;
        this.changed = changed;
    }

    /** The worked example. */
    public static Values example(Calculator calculator) {
        return new Values(
                calculator.inputs().stream()
                        .<Input<?>>flatMap(group -> group.inputs().stream())
                        .toList(),
                Map.of());
    }

    public List<Input<?>> inputs() {
        return inputs;
    }

    /** The input with this key; refuses an unknown one, since a misspelt key must not pass as the example's value. */
    Input<?> input(String key) {
        return inputs.stream()
                .filter(input -> input.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        key,
                        "is not an input of this calculator; its inputs are "
                                + inputs.stream().map(Input::key).collect(joining(", "))));
    }

    public <T> Values with(Input<T> input, T value) {
        Map<String, Object> next = new HashMap<>(changed);
        T checked = input.checked(value);
        if (checked.equals(input.example())) {
            next.remove(input.key());
        } else {
            next.put(input.key(), checked);
        }
        return new Values(inputs, Map.copyOf(next));
    }

    public Values with(NumberInput input, double value) {
        return this.<Double>with(input, Double.valueOf(value));
    }

    /** Sets an input from its one-line form. */
    public Values withText(String key, String text) {
        return withParsed(input(key), text);
    }

    private <T> Values withParsed(Input<T> input, String text) {
        return with(input, input.parse(text));
    }

    /** The value in the declared unit. */
    @SuppressWarnings("unchecked") // with() stores only what the input itself has checked
    public <T> T get(Input<T> input) {
        return (T) changed.getOrDefault(input.key(), input.example());
    }

    public double si(NumberInput input) {
        return input.quantity().unit().toSi(get(input));
    }

    /** The rows, each in the order of the columns. */
    public List<double[]> si(TableInput input) {
        return get(input).stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToDouble(column ->
                                input.columns().get(column).quantity().unit().toSi(row.get(column)))
                        .toArray())
                .toList();
    }

    public int count(NumberInput input) {
        return get(input).intValue();
    }

    public boolean is(ChoiceInput input, String option) {
        return get(input).equals(option);
    }

    /** The one-line form of a value. */
    public <T> String text(Input<T> input) {
        return input.format(get(input));
    }

    /** The one-line form of each value that differs from the worked example, by key and in the declared order. */
    public Map<String, String> changes() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Input<?> input : inputs) {
            if (changed.containsKey(input.key())) {
                texts.put(input.key(), text(input));
            }
        }
        return texts;
    }
}
