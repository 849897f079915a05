package org.boomwright.panel.language;

import java.math.RoundingMode;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.boomwright.decision.Criterion;

/** A language of the guests' pages and mails. Every text is a {@link MessageFormat} pattern, with arguments or without. */
public enum Language {
    ENGLISH("en-GB", "English"),
    GERMAN("de", "Deutsch"),
    SPANISH("es", "Español"),
    SERBIAN("sr-Latn", "Srpski"),
    CHINESE("zh-Hans", "中文");

    private static final String BUNDLE = "vaadin-i18n.translations";

    /** Else a server whose own locale is German would answer English readers in German. */
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private final Locale locale;
    private final String ownName;

    Language(String tag, String ownName) {
        this.locale = Locale.forLanguageTag(tag);
        this.ownName = ownName;
    }

    /** English for a language that is not offered. */
    public static Language of(Locale locale) {
        return firstOf(List.of(locale));
    }

    /** The first of the wishes that is offered, or else English. */
    public static Language firstOf(List<Locale> wishes) {
        return wishes.stream()
                .flatMap(wish -> Arrays.stream(values())
                        .filter(offered -> offered.locale.getLanguage().equals(wish.getLanguage())))
                .findFirst()
                .orElse(ENGLISH);
    }

    /** Such as "sr-Latn", as it is stored and as HTML and mail name a language. */
    public String tag() {
        return locale.toLanguageTag();
    }

    public Locale locale() {
        return locale;
    }

    /** What its speakers call it. */
    public String ownName() {
        return ownName;
    }

    public String text(String key, Object... arguments) {
        return new MessageFormat(bundle().getString(key), locale).format(arguments);
    }

    public String number(double value, int decimals) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        format.setRoundingMode(RoundingMode.HALF_UP);
        boolean roundsToZero = Math.abs(value) * Math.pow(10, decimals) < 0.5;
        return format.format(roundsToZero ? 0 : value);
    }

    /** A share of 1 in per cent, with the sign. */
    public String percent(double share, int decimals) {
        return text("percent", number(100 * share, decimals));
    }

    /** In the server's time zone, which is named. */
    public String moment(Instant moment) {
        return DateTimeFormatter.ofPattern(text("moment"), locale).format(moment.atZone(ZoneId.systemDefault()));
    }

    /** Such as "A, B and C". */
    public String list(List<String> items) {
        String list = items.isEmpty() ? "" : items.get(0);
        for (int i = 1; i < items.size(); i++) {
            list = text(i == items.size() - 1 ? "list.last" : "list.next", list, items.get(i));
        }
        return list;
    }

    /** Found by the English name, since K1 is another thing in each kind of study. */
    public String criterionName(Criterion criterion) {
        return translated(keyOf(criterion), criterion.name());
    }

    public String criterionMeaning(Criterion criterion) {
        return translated(keyOf(criterion) + ".meaning", criterion.description());
    }

    /** Few units have words in them. */
    public String criterionUnit(Criterion criterion) {
        return translated(keyOf(criterion) + ".unit", criterion.unit());
    }

    /** A label or the title of a criterion's picture. */
    public String pictureWords(String english) {
        return translated("picture." + slug(english), english);
    }

    /** A team's own words stay as they are, even under the name of one of the product's criteria. */
    private String translated(String key, String english) {
        return ENGLISH.bundle().containsKey(key) && ENGLISH.text(key).equals(english) ? text(key) : english;
    }

    private static String keyOf(Criterion criterion) {
        return "criterion." + slug(criterion.name());
    }

    private static String slug(String english) {
        return english.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    private ResourceBundle bundle() {
        return ResourceBundle.getBundle(BUNDLE, locale, NO_FALLBACK);
    }
}
