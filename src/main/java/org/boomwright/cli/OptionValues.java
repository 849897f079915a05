package org.boomwright.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** Reads what was typed after an option, and refuses it in that option's name. */
final class OptionValues {
    private OptionValues() {}

    /** A number such as 1,500 is refused unless it can mean only one value between the limits. */
    static double between(String option, String typed, double lowest, double highest) {
        return Numbers.parse(option, typed, value -> Require.between(option, value, lowest, highest), Double.NaN);
    }

    static <T> T named(String option, String name, List<T> choices, Function<T, String> nameOf) {
        return Spelling.among(name, choices, nameOf)
                .orElseThrow(() -> new InputException(
                        option,
                        Spelling.quoted(name) + " is none of "
                                + choices.stream().map(nameOf).collect(Collectors.joining(", "))));
    }
}
