package org.boomwright.panel.mail;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.boomwright.input.InputException;

/**
 * One line of a list of people to invite.
 *
 * @param address empty if the line has none
 */
public record Addressee(String name, String address) {
    private static final int LONGEST_LINE = 1000;
    private static final Pattern WORD = Pattern.compile("[^\\h<>()\\[\\],;\"，；：]+");
    private static final Pattern EMPTY_BRACKETS = Pattern.compile("<\\h*>|\\(\\h*\\)|\\[\\h*]");
    private static final Pattern EDGES = Pattern.compile("^[\\h,;:\"，；：]+|[\\h,;:\"，；：]+$");

    /** Takes a name, an address, or both in either order, as mail programs and spreadsheets copy them. */
    public static List<Addressee> parse(String lines) {
        List<Addressee> people = new ArrayList<>();
        List<String> all = lines.lines().toList();
        for (int row = 0; row < all.size(); row++) {
            if (!all.get(row).isBlank()) {
                people.add(parse("Names, line " + (row + 1), all.get(row).strip()));
            }
        }
        return people;
    }

    private static Addressee parse(String place, String line) {
        if (line.length() > LONGEST_LINE) {
            throw new InputException(place, "is too long; put each person on a line of their own");
        }
        List<String> addresses = WORD.matcher(line)
                .results()
                .map(word -> word.group())
                .filter(word -> word.contains("@") && word.length() > 1)
                .distinct()
                .toList();
        if (addresses.isEmpty()) {
            return new Addressee(line, "");
        }
        if (addresses.size() > 1) {
            throw new InputException(
                    place, "has " + addresses.size() + " addresses; put each person on a line of their own");
        }
        String address = addresses.get(0);
        String name = EDGES.matcher(
                        EMPTY_BRACKETS.matcher(line.replace(address, "")).replaceAll(""))
                .replaceAll("")
                .replaceAll("\\h+", " ");
        return new Addressee(name.isEmpty() ? address : name, Contact.checked(place, address));
    }
}
