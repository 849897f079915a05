package org.boomwright.panel.review;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boomwright.panel.language.Language;

/**
 * Translates what exists only in English words, such as the cautions that a frozen decision has stored, by finding it
 * among the translation keys that start with {@code said.}. What it does not know stays English.
 */
public record Phrasebook(Language language) {
    private static final ResourceBundle ENGLISH = ResourceBundle.getBundle("vaadin-i18n.translations", Locale.ROOT);
    private static final List<Phrase> SENTENCES = phrases("said.sentence.", "%s");
    private static final List<Phrase> TERMS = phrases("said.term.", "(?i)(?<=^|, )%s(?=$|, )");
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d,]*+\\.?(\\d*)");

    private record Phrase(String key, Pattern pattern) {}

    /** One or more whole sentences. */
    public String sentences(String english) {
        return translate(english, SENTENCES);
    }

    /** A name, or a list of names with commas between them. */
    public String terms(String english) {
        return translate(english, TERMS);
    }

    private String translate(String english, List<Phrase> phrases) {
        if (language == Language.ENGLISH) {
            return english;
        }
        String text = english;
        for (Phrase phrase : phrases) {
            text = phrase.pattern()
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(language.text(phrase.key(), arguments(found))));
        }
        return text;
    }

    private Object[] arguments(MatchResult found) {
        return IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .map(this::argument)
                .toArray();
    }

    /** A number, or a list of names. */
    private String argument(String english) {
        Matcher number = NUMBER.matcher(english);
        return number.matches()
                ? language.number(
                        Double.parseDouble(english.replace(",", "")),
                        number.group(1).length())
                : language.list(List.of(terms(english).split(" and ", -1)));
    }

    /** The longest first, as one may hold another. */
    private static List<Phrase> phrases(String prefix, String frame) {
        return ENGLISH.keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .sorted(Comparator.comparingInt(
                        (String key) -> -ENGLISH.getString(key).length()))
                .map(key -> new Phrase(
                        key,
                        Pattern.compile(frame.formatted(
                                Pattern.quote(ENGLISH.getString(key).replace('’', '\''))
                                        .replaceAll("\\{\\d}", Matcher.quoteReplacement("\\E(.+?)\\Q"))))))
                .toList();
    }
}
