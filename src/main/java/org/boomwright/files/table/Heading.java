package org.boomwright.files.table;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boomwright.files.Spelling;

/**
 * The head of one column, as found in a file.
 *
 * @param index the column's position, from 0
 * @param title the header cell as written
 * @param name the title without its unit
 * @param unitText the unit as written in the unit row or else in the title; empty if there is none
 */
public record Heading(int index, String title, String name, String unitText) {
    private static final Pattern BRACKETED =
            Pattern.compile("(.*?\\S)\\s*[(\\[]((?:[^()\\[\\]]|\\([^()]*\\))*)[)\\]]", Pattern.DOTALL);
    private static final Pattern UNIT_SEPARATOR = Pattern.compile("\\s+in\\s+|[\\s_,/-]+");
    private static final int LONGEST_WITH_UNIT = 200;

    /** Splits {@code b3_mm}, {@code b3 (mm)}, {@code b3 [mm]}, {@code b3, mm} and {@code b3 in mm} alike. */
    static Heading parse(int index, String title) {
        if (title.length() <= LONGEST_WITH_UNIT) {
            Matcher bracketed = BRACKETED.matcher(title);
            if (bracketed.matches()) {
                return new Heading(
                        index, title, bracketed.group(1), bracketed.group(2).strip());
            }
            Matcher separator = UNIT_SEPARATOR.matcher(title);
            while (separator.find()) {
                String rest = title.substring(separator.end());
                if (separator.start() > 0 && Unit.named(rest).isPresent()) {
                    return new Heading(index, title, title.substring(0, separator.start()), rest);
                }
            }
        }
        return new Heading(index, title, title, "");
    }

    /** Tests the {@link Spelling#key} of a heading's name against a regular expression. */
    public static Predicate<Heading> named(String pattern) {
        return heading -> Spelling.key(heading.name()).matches(pattern);
    }

    /** A title without its unit. */
    public static String nameIn(String title) {
        return parse(0, title).name();
    }

    /** Empty where no unit is stated or the stated one is unknown. */
    public Optional<Unit> unit() {
        return Unit.named(unitText);
    }

    /** This column's numbers as written, whatever their unit. */
    public Column asNumber() {
        return Column.number(label()).inAnyUnit().at(this);
    }

    boolean isInInches() {
        return unit().orElse(null) == Unit.INCH;
    }

    Heading in(String unit) {
        return new Heading(index, title, name, unit);
    }

    String label() {
        return title.isEmpty() ? Integer.toString(index + 1) : title.replaceAll("\\s+", " ");
    }
}
