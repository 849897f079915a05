package org.boomwright.panel.mail;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.input.Require;
import org.boomwright.panel.Guest;
import org.boomwright.panel.language.Language;

/**
 * A plain-text message with a guest's link, in their language, to be mailed or pasted.
 *
 * @param route what stands before the token in the link, which tells experts from stakeholders
 * @param note the designer's own words, or nothing
 */
public record Letter(Guest guest, String route, Occasion occasion, String studyName, String note, String link) {
    private static final int LONGEST_NOTE = 2000;

    public Letter {
        note = checkedNote(note);
    }

    public static String checkedNote(String note) {
        return note.isBlank() ? "" : Require.text("Your message", note, LONGEST_NOTE);
    }

    public String subject() {
        return language().text(key("subject"), oneLine(studyName));
    }

    public String text() {
        Instant closesAt = guest.closesAt();
        return Stream.of(
                        language().text("mail.greeting", oneLine(guest.name())),
                        language().text(key("text"), oneLine(studyName)),
                        note,
                        language().text("mail.link") + "\n" + link,
                        closesAt == null ? "" : language().text("mail.closes", day(closesAt)),
                        language().text("mail.personal"),
                        occasion == Occasion.INVITATION ? "" : language().text("mail.earlier"))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    /** So that a name can neither start a header of its own nor turn the text around it backwards. */
    static String oneLine(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]+", " ");
    }

    private String key(String part) {
        return String.join(".", "mail", route, occasion.name().toLowerCase(Locale.ROOT), part);
    }

    private String day(Instant moment) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(language().locale())
                .format(moment.atZone(ZoneId.systemDefault()));
    }

    private Language language() {
        return guest.contact().language();
    }

    @Override
    public String toString() {
        return occasion.title() + " for " + guest.name();
    }
}
