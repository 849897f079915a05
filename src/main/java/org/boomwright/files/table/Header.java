package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boomwright.files.Spelling;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** A row taken as the header, with the unit row below it if there is one. */
final class Header {
    private static final String CAPTION =
            "units?( of measure(ment)?)?|uom|einheit(en)?|unidad(es)?|unités?|unità|jedinic[ae]|единиц[аы]|单位";
    private static final Pattern NO_UNIT =
            Pattern.compile("(?iu)[(\\[]?\\s*(|[-–—/1]|" + CAPTION + "|text|none|n/a)\\s*[)\\]:]?");
    private static final Pattern UNIT_CAPTION = Pattern.compile("(?iu)[(\\[]?(" + CAPTION + ")[)\\]:]?");
    /** Units that nothing converts, but that show what a row is. */
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|\\S{1,6}/\\S{1,6}|[%‰]|°[CF]|dB\\(?A?\\)?|[kM]?(Hz|Wh)|[kmM][VAJ]|V|(?i:years?|months?|days?|points?|pts|pcs|volts?)");

    private final RawRow titles;
    private final @Nullable RawRow units;

    private final List<Heading> headings = new ArrayList<>();

    Header(RawRow titles, @Nullable RawRow next) {
        this.titles = titles;
        this.units = next != null && isUnitRow(next) ? next : null;
        int width = Math.max(titles.width(), units == null ? 0 : units.width());
        for (int i = 0; i < width; i++) {
            Heading heading = Heading.parse(i, titles.cell(i));
            String unit =
                    units == null || NO_UNIT.matcher(units.cell(i)).matches() ? heading.unitText() : units.cell(i);

            headings.add(heading.in(NO_UNIT.matcher(unit).matches() ? "" : unit));
        }
    }

    /** With the untitled columns at its end, as far as the row of titles has cells for them. */
    Header widenedTo(int width) {
        Header wider = new Header(titles, units);
        for (int i = headings.size(); i < Math.min(width, titles.size()); i++) {
            wider.headings.add(Heading.parse(i, ""));
        }
        return wider;
    }

    /** For a file that starts with its numbers. */
    static Header absent(int width) {
        String[] titles = new String[width];
        Arrays.setAll(titles, i -> "Column " + (i + 1));
        return new Header(new RawRow(0, titles), null);
    }

    /** No numbers, and a caption such as "Unit" or mostly units. Beside a "max", a "min" is no minute. */
    static boolean isUnitRow(RawRow row) {
        List<String> stated = row.filled()
                .mapToObj(row::cell)
                .filter(cell -> !NO_UNIT.matcher(cell).matches())
                .toList();
        if (stated.isEmpty()) {
            return row.numberCount() == 0;
        }
        long recognised = stated.stream()
                .filter(cell -> Unit.named(cell).isPresent()
                        || OTHER_UNIT.matcher(cell).matches()
                        || WrittenQuantity.isMoney(cell))
                .count();
        boolean captioned =
                recognised > 0 && UNIT_CAPTION.matcher(row.firstFilled()).matches();
        return (captioned || recognised * 2 >= stated.size())
                && stated.stream()
                        .noneMatch(cell -> WrittenQuantity.parse(cell, false) != null
                                || Spelling.key(cell).equals("max"));
    }

    RawRow titles() {
        return titles;
    }

    /** That of its row of titles. */
    int number() {
        return titles.number();
    }

    boolean isAbsent() {
        return number() == 0;
    }

    boolean hasUnitRow() {
        return units != null;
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

    /** Whether the header itself gives a column this unit. */
    boolean states(Heading heading, String unit) {
        return unit.isEmpty()
                || (heading.index() < headings.size()
                        && Unit.same(unit, headings.get(heading.index()).unitText()));
    }

    void refuseTwoUnits(Heading heading, String place) {
        Optional<Unit> inTitle = Heading.parse(0, titles.cell(heading.index())).unit();
        if (inTitle.isPresent() && heading.unit().isPresent() && !inTitle.equals(heading.unit())) {
            throw new InputException(
                    place,
                    "the header says " + inTitle.get().symbol() + " but the unit row says "
                            + Spelling.quoted(heading.unitText()) + "; make them agree");
        }
    }
}
