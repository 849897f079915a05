package org.boomwright.panel.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.Term;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.loader.measures.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LanguageTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");

    @ParameterizedTest
    @EnumSource
    void hasEveryKeyAndNoOtherWithTheSamePlaceholders(Language language) throws IOException {
        Map<String, String> english = texts(Language.ENGLISH);
        Map<String, String> texts = texts(language);

        assertThat(texts.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        texts.forEach((key, text) -> {
            assertThat(text).as(key).isNotBlank();
            assertThat(text.replace("''", ""))
                    .as("%s: MessageFormat swallows a lone apostrophe", key)
                    .doesNotContain("'");
            assertThat(placeholders(text)).as(key).isEqualTo(placeholders(english.get(key)));
            assertThat(language.text(key, 1, 2, 3, 4, 5, 6, 7, 8)).as(key).doesNotContain("{", "}");
        });
    }

    @Test
    void takesTheFirstWishThatIsOffered() {
        assertThat(Language.firstOf(List.of(Locale.FRENCH, Locale.forLanguageTag("es-MX"), Locale.GERMAN)))
                .isEqualTo(Language.SPANISH);
        assertThat(Language.of(Locale.forLanguageTag("sr-Cyrl-RS"))).isEqualTo(Language.SERBIAN);
        assertThat(Language.of(Locale.JAPANESE)).isEqualTo(Language.ENGLISH);
    }

    @Test
    void writesNumbersAndListsAsItsReadersDo() {
        assertThat(Language.ENGLISH.number(12345.678, 1)).isEqualTo("12,345.7");
        assertThat(Language.GERMAN.number(12345.678, 1)).isEqualTo("12.345,7");
        assertThat(Language.SERBIAN.number(-0.004, 2)).isEqualTo("0,00");
        assertThat(Language.SPANISH.percent(0.1234, 1)).isEqualTo("12,3\u00a0%");
        assertThat(Language.GERMAN.list(List.of("A", "B", "C"))).isEqualTo("A, B und C");
        assertThat(Language.CHINESE.list(List.of("A"))).isEqualTo("A");
    }

    @Test
    void everyCriterionOfTheProductIsTranslatedButNotATeamsOwn() {
        assertThat(Stream.concat(Stream.of(Measure.values()).map(Measure::criterion), DriveCriteria.ALL.stream()))
                .allSatisfy(criterion -> {
                    assertThat(Language.CHINESE.criterionName(criterion)).isNotEqualTo(criterion.name());
                    assertThat(Language.CHINESE.criterionMeaning(criterion)).isNotEqualTo(criterion.description());
                });
        Criterion own = new Criterion("C1", "Mass", "t", Criterion.Goal.MIN, "Of the counterweight's {steel}.", null);
        assertThat(Language.GERMAN.criterionMeaning(own)).isEqualTo(own.description());
    }

    @Test
    void everyTermKeepsItsEnglishWording() {
        Map<Questionnaire, Term[]> scales = Map.of(
                Questionnaire.AHP,
                AhpTerm.values(),
                Questionnaire.FUCOM,
                FucomTerm.values(),
                Questionnaire.PIPRECIA,
                PipreciaTerm.values());
        scales.forEach((part, scale) -> assertThat(scale).allSatisfy(term -> {
            String key = "term." + part + "." + term.key();
            assertThat(Language.ENGLISH.text(key)).isEqualTo(term.wording());
            assertThat(Language.ENGLISH.text(key + ".said", "A", "B")).contains(term.wording());
        }));
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(found -> found.group(1)).collect(Collectors.toSet());
    }

    /** The file alone, without the English texts on which a bundle falls back. */
    private static Map<String, String> texts(Language language) throws IOException {
        String suffix =
                language == Language.ENGLISH ? "" : "_" + language.locale().getLanguage();
        Map<String, String> texts = new HashMap<>();
        Properties file = new Properties() {
            @Override
            public synchronized Object put(Object key, Object text) {
                assertThat(texts.put((String) key, (String) text))
                        .as("an earlier %s", key)
                        .isNull();
                return null;
            }
        };
        try (Reader reader = new InputStreamReader(
                Language.class.getResourceAsStream("/vaadin-i18n/translations" + suffix + ".properties"),
                StandardCharsets.UTF_8)) {
            file.load(reader);
        }
        return texts;
    }
}
