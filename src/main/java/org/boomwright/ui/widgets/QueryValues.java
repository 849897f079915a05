package org.boomwright.ui.widgets;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Settings as a page's address holds them. One that someone has mangled counts as not given, so the page still opens. */
public final class QueryValues {
    private QueryValues() {}

    public static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E option(Optional<String> word, E usual) {
        return Stream.of(usual.getDeclaringClass().getEnumConstants())
                .filter(option -> option.name().equalsIgnoreCase(word.orElse("")))
                .findFirst()
                .orElse(usual);
    }

    public static Optional<Double> number(Optional<String> text) {
        try {
            return text.map(given -> Numbers.parse("Address", given));
        } catch (InputException mangled) {
            return Optional.empty();
        }
    }
}
