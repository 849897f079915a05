package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** A row taken as the header, with the unit row below it if there is one. */
final class Header {
    private static final Pattern NO_UNIT =
            Pattern.compile("(?i)[(\\[]?\\s*(|[-–—/1]|units?|text|none|n/a)\\s*[)\\]:]?");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");

    private final RawRow titles;
    private final @Nullable RawRow units;
    private final List<Heading> inTitles = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();

    Header(RawRow titles, @Nullable RawRow next) {
        this.titles = titles;
        this.units = next != null && isUnitRow(next) ? next : null;
        int width = Math.max(titles.width(), units == null ? 0 : units.width());
        for (int i = 0; i < width; i++) {
            Heading heading = Heading.parse(i, titles.cell(i));
            String unit =
                    units == null || NO_UNIT.matcher(units.cell(i)).matches() ? heading.unitText() : units.cell(i);
            inTitles.add(heading);
            headings.add(new Heading(
                    i, heading.title(), heading.name(), NO_UNIT.matcher(unit).matches() ? "" : unit));
        }
    }

    /** No numbers, and mostly units; a caption such as "Unit" or an unknown unit may stand among them. */
    static boolean isUnitRow(RawRow row) {
        List<String> stated = row.filled()
                .mapToObj(row::cell)
                .filter(cell -> !NO_UNIT.matcher(cell).matches())
                .toList();
        long recognised = stated.stream()
                .filter(cell ->
                        Unit.named(cell).isPresent() || BRACKETED.matcher(cell).matches())
                .count();
        boolean hasNumbers = stated.stream().anyMatch(cell -> WrittenNumber.parse(cell) != null);
        return stated.isEmpty() ? row.numberCount() == 0 : !hasNumbers && recognised * 2 >= stated.size();
    }

    RawRow titles() {
        return titles;
    }

    List<Heading> headings() {
        return List.copyOf(headings);
    }

    /** Whether a row is above the data, or repeats the header as happens where files are joined. */
    boolean covers(RawRow row) {
        return row.number() <= (units == null ? titles : units).number()
                || row.repeats(titles)
                || (units != null && row.repeats(units));
    }

    /** The headings that each column could mean. Closer matches go first, and take their heading from the others. */
    Map<Column, List<Heading>> match(List<Column> columns) {
        Map<Column, List<Heading>> matches = new LinkedHashMap<>();
        columns.forEach(column -> column.position().ifPresent(heading -> matches.put(column, List.of(heading))));
        Set<Heading> taken = new HashSet<>();
        List<BiPredicate<String, Heading>> rules = List.of(Header::sameTitle, Header::sameName);
        for (BiPredicate<String, Heading> rule : rules) {
            for (Column column : columns) {
                for (String name : column.names()) {
                    if (!matches.containsKey(column)) {
                        List<Heading> found = headings.stream()
                                .filter(heading -> !taken.contains(heading) && rule.test(name, heading))
                                .toList();
                        if (!found.isEmpty()) {
                            matches.put(column, found);
                            taken.addAll(found);
                        }
                    }
                }
            }
        }
        return matches;
    }

    private static boolean sameTitle(String name, Heading heading) {
        return Spelling.key(name).equals(Spelling.key(heading.title()));
    }

    private static boolean sameName(String name, Heading heading) {
        return Spelling.key(Heading.parse(0, name).name()).equals(Spelling.key(heading.name()));
    }

    /** What the numbers under a heading must be multiplied by to be in the column's unit. */
    double factor(Column column, Heading heading, String place) {
        Optional<Unit> inTitle = inTitles.get(heading.index()).unit();
        if (column.isNumeric()
                && inTitle.isPresent()
                && heading.unit().isPresent()
                && !inTitle.equals(heading.unit())) {
            throw new InputException(
                    place,
                    "the header says " + inTitle.get().symbol() + " but the unit row says "
                            + Spelling.quoted(heading.unitText()) + "; make them agree");
        }
        if (column.unit().isEmpty()) {
            if (column.isNumeric()
                    && column.position().isEmpty()
                    && heading.unitText().contains("%")) {
                throw new InputException(place, "is in per cent, but must be a plain number: 0.93 for 93 %");
            }
            return 1;
        }
        Unit wanted = column.unit().get();
        if (heading.unitText().isEmpty()) {
            if (column.names().stream().anyMatch(name -> sameTitle(name, heading))) {
                return 1;
            }
            throw new InputException(place, "states no unit; name it " + column.name() + " or add a row of units");
        }
        Unit stated = heading.unit()
                .filter(wanted.alternatives()::contains)
                .orElseThrow(() -> new InputException(
                        place,
                        "the unit " + Spelling.quoted(heading.unitText()) + " cannot be converted to " + wanted.symbol()
                                + "; use one of "
                                + String.join(
                                        ", ",
                                        wanted.alternatives().stream()
                                                .map(Unit::symbol)
                                                .toList())));
        return stated.inSi() / wanted.inSi();
    }
}
