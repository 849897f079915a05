package org.boomwright.calculators;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** One of a few named options. Its value is the option's key. */
public record ChoiceInput(String key, String title, List<Option> options, String example, String note)
        implements Input<String> {
    /** The key is for files and addresses, the label for people. */
    public record Option(String key, String label) {}

    public ChoiceInput {
        options = List.copyOf(options);
    }

    public static ChoiceInput of(String key, String title, String example, Option... options) {
        return new ChoiceInput(key, title, List.of(options), example, "");
    }

    public String labelOf(String optionKey) {
        return options.stream()
                .filter(option -> option.key().equals(optionKey))
                .findFirst()
                .orElseThrow()
                .label();
    }

    @Override
    public String accepts() {
        return options.stream().map(Option::key).collect(joining(", ", "one of ", ""));
    }

    @Override
    public String checked(String value) {
        return options.stream()
                .map(Option::key)
                .filter(value.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal("must be " + accepts()));
    }

    @Override
    public String parse(String text) {
        return checked(text);
    }

    @Override
    public String format(String value) {
        return value;
    }
}
