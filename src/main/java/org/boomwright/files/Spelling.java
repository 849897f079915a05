package org.boomwright.files;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Compares and quotes names as people write them. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 40;
    private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern DIAMETER_SIGN = Pattern.compile("(?<!\\p{L})ø(?!\\p{L})");
    private static final Map<String, String> GREEK =
            Map.of("α", "alpha", "β", "beta", "γ", "gamma", "η", "eta", "θ", "theta", "μ", "mu");

    private Spelling() {}

    /** What is left of a name without letter case, spaces, punctuation and diameter signs. β3 is beta3. */
    public static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (folded.chars().anyMatch(c -> c > '~')) {
            folded = DIAMETER_SIGN.matcher(folded).replaceAll("");
            for (Map.Entry<String, String> letter : GREEK.entrySet()) {
                folded = folded.replace(letter.getKey(), letter.getValue());
            }
        }
        return NOT_A_LETTER_OR_DIGIT.matcher(folded).replaceAll("");
    }

    /** The user's text for a message: quoted, on one line and not too long. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** The choice with this very name, or else the first whose name has the same {@link #key}. */
    public static <T> Optional<T> among(String name, List<T> choices, Function<T, String> nameOf) {
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equals(name))
                .findFirst()
                .or(() -> choices.stream()
                        .filter(choice -> key(nameOf.apply(choice)).equals(key(name)))
                        .findFirst());
    }

    /** The candidate that is only a slip of the keyboard away, if there is one. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        String wanted = key(name);
        int slips = Math.min(2, wanted.length() / 4);
        return candidates.stream()
                .filter(candidate -> Math.abs(key(candidate).length() - wanted.length()) <= slips)
                .filter(candidate -> editDistance(wanted, key(candidate)) <= slips)
                .min(Comparator.comparingInt(candidate -> editDistance(wanted, key(candidate))));
    }

    private static int editDistance(String a, String b) {
        int[] previous = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] current = new int[b.length() + 1];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    current[j] = i + j;
                } else {
                    int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    current[j] = Math.min(replaced, Math.min(previous[j], current[j - 1]) + 1);
                }
            }
            previous = current;
        }
        return previous[b.length()];
    }
}
