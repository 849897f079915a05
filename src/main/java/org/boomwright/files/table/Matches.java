package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.input.InputException;

/** The headings that each wanted column could mean. Closer matches go first, and take their heading from the others. */
final class Matches {
    private final List<Heading> headings;
    private final Map<Column, List<Heading>> found = new LinkedHashMap<>();
    private final Set<Integer> taken = new HashSet<>();
    private final List<Column> guessed = new ArrayList<>();

    /** Numbers are guessed only among the headings that pass {@code guessable}. */
    Matches(List<Heading> headings, List<Column> columns, ColumnChoices choices, Predicate<Heading> guessable) {
        this.headings = headings;
        List<Column> open = new ArrayList<>();
        for (Column column : columns) {
            choices.chosen(column.name()).ifPresentOrElse(choice -> obey(column, choice), () -> open.add(column));
        }
        for (Column column : open) {
            column.position().filter(at -> !taken.contains(at.index())).ifPresent(at -> take(column, List.of(at)));
        }
        open.removeIf(column -> column.position().isPresent());
        List<String> titles =
                headings.stream().map(heading -> Spelling.key(heading.title())).toList();
        List<String> names =
                headings.stream().map(heading -> Spelling.key(heading.name())).toList();
        for (List<String> keys : List.of(titles, names)) {
            for (Column column : open) {
                for (String name : column.names()) {
                    boolean whole = keys == titles || column.unit().isEmpty();
                    String key =
                            Spelling.key(whole ? name : Heading.parse(0, name).name());
                    take(column, free(heading -> keys.get(heading.index()).equals(key)));
                }
            }
        }
        for (Column column : open) {
            List<Heading> likely =
                    free(heading -> column.isLikely(heading) && (!column.isNumeric() || guessable.test(heading)));
            if (likely.size() > 1) {
                likely = likely.stream()
                        .filter(heading -> heading.unit().isPresent())
                        .toList();
            }
            if (likely.size() == 1 && !found.containsKey(column)) {
                take(column, likely);
                guessed.add(column);
            }
        }
    }

    /** By names and likelihood alone, for trying a row as the header. */
    static int count(Header header, List<Column> columns) {
        Matches matches = new Matches(header.headings(), columns, new ColumnChoices(), heading -> true);
        // Any row has a first cell, which is all that a guess at a column of names needs.
        return matches.found.size()
                - (int) matches.guessed.stream()
                        .filter(column -> !column.isNumeric())
                        .count();
    }

    /** Several, if the file leaves it open. */
    List<Heading> of(Column column) {
        return found.getOrDefault(column, List.of());
    }

    Optional<Heading> only(Column column) {
        return of(column).size() == 1 ? Optional.of(of(column).get(0)) : Optional.empty();
    }

    boolean isGuessed(Column column) {
        return guessed.contains(column);
    }

    List<Heading> unread() {
        return free(heading -> true);
    }

    private void obey(Column column, ColumnChoices.Choice choice) {
        if (choice.column().isEmpty()) {
            return;
        }
        Heading heading = chosen(column, choice.column());
        found.forEach((rival, its) -> {
            if (its.get(0).index() == heading.index()) {
                throw new InputException(
                        column.label(), "has the same column as " + rival.label() + "; choose another");
            }
        });
        take(column, List.of(choice.unit().isEmpty() ? heading : heading.in(choice.unit())));
    }

    /** By its position, such as {@code #3}, or else by its title, with or without the unit. */
    private Heading chosen(Column column, String written) {
        String key = Spelling.key(written);
        List<Heading> meant = Stream.<Predicate<Heading>>of(
                        each -> written.equals("#" + (each.index() + 1)),
                        each -> written.equals(each.title()),
                        each -> Spelling.key(each.title()).equals(key),
                        each -> Spelling.key(each.name()).equals(key))
                .map(test -> headings.stream().filter(test).toList())
                .filter(passed -> !passed.isEmpty())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(column.label(), "the file has no column " + Spelling.quoted(written)));
        if (meant.size() > 1) {
            throw new InputException(
                    column.label(),
                    "several columns are called " + Spelling.quoted(written) + "; choose one by its position, such as #"
                            + (meant.get(0).index() + 1));
        }
        return meant.get(0);
    }

    private List<Heading> free(Predicate<Heading> test) {
        return headings.stream()
                .filter(heading -> !taken.contains(heading.index()) && test.test(heading))
                .toList();
    }

    private void take(Column column, List<Heading> candidates) {
        if (!candidates.isEmpty() && found.putIfAbsent(column, candidates) == null) {
            candidates.forEach(heading -> taken.add(heading.index()));
        }
    }
}
