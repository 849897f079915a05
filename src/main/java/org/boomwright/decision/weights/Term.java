package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.boomwright.input.InputException;

/** One step of a questionnaire's scale. */
public interface Term {
    String name();

    /** The words that an expert chooses. */
    String wording();

    Fuzzy value();

    /** The name in files, such as {@code about_equal}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Finds a term by its key, in any letter case. */
    static <T extends Enum<T> & Term> T parse(Class<T> scale, String place, String key) {
        T[] terms = scale.getEnumConstants();
        return Arrays.stream(terms)
                .filter(term -> term.key().equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "\"" + key + "\" is not on the scale; use one of "
                                + Arrays.stream(terms).map(Term::key).collect(Collectors.joining(", "))));
    }
}
