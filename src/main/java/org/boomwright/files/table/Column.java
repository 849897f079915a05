package org.boomwright.files.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boomwright.files.Spelling;
import org.jspecify.annotations.Nullable;

/** A column that a reader wants from a table. Columns of the file that nobody wants are named in the table's notes. */
public final class Column {
    private enum Kind {
        TEXT,
        NUMBER,
        ANY_UNIT,
        TIME
    }

    private List<String> names;
    private String label;
    private Kind kind;
    private @Nullable Unit unit;
    private boolean optional;
    private boolean gaps;
    private @Nullable Heading position;
    private Predicate<Heading> likely = heading -> false;

    private Column(String name, Kind kind, Optional<Unit> unit) {
        this.names = List.of(name);
        this.label = name;
        this.kind = kind;
        this.unit = unit.orElse(null);
    }

    /**
     * Numbers in the unit that ends the name. For {@code b3_mm} a file may have {@code B3 (mm)}, or {@code b3} above a
     * unit row, or {@code b3_m}, which is converted to millimetres.
     */
    public static Column number(String name) {
        return new Column(name, Kind.NUMBER, Heading.parse(0, name).unit());
    }

    /** Numbers without a unit, even if the name ends like one, as {@code f_s} does. */
    public static Column factor(String name) {
        return new Column(name, Kind.NUMBER, Optional.empty());
    }

    /**
     * Numbers as for {@link #number}, or times of day, which count from the first. It makes the table a recording, which
     * may have a logger's settings below its header and may stop in the middle of a line.
     */
    public static Column time(String name) {
        return new Column(name, Kind.TIME, Heading.parse(0, name).unit());
    }

    public static Column text(String name) {
        return new Column(name, Kind.TEXT, Optional.empty());
    }

    /** The column may be absent, and its cells empty. */
    public Column optional() {
        return withGaps().changed(copy -> copy.optional = true);
    }

    /** The column must be there, but its cells may be empty. */
    public Column withGaps() {
        return changed(copy -> copy.gaps = true);
    }

    /** Other headers that mean the same. */
    public Column or(String... otherNames) {
        return changed(copy -> copy.names =
                Stream.concat(names.stream(), Stream.of(otherNames)).toList());
    }

    /** What pages call it, which a header may do too. */
    public Column labelled(String text) {
        return or(text).changed(copy -> copy.label = text);
    }

    /** Numbers as written, such as {@code $1200} or {@code 71 dB}, as long as the whole column has one unit. */
    public Column inAnyUnit() {
        return changed(copy -> {
            copy.kind = Kind.ANY_UNIT;
            copy.unit = null;
        });
    }

    /** If no header has one of its names, the only one that passes this test is taken, with a note. */
    public Column orLikely(Predicate<Heading> test) {
        return changed(copy -> copy.likely = test);
    }

    /** The reader has found the column itself. The user's choice still goes first. */
    public Column at(Heading heading) {
        return changed(copy -> copy.position = heading);
    }

    public String name() {
        return names.get(0);
    }

    String label() {
        return label;
    }

    List<String> names() {
        return names;
    }

    boolean isNumeric() {
        return kind != Kind.TEXT;
    }

    boolean isTime() {
        return kind == Kind.TIME;
    }

    boolean takesAnyUnit() {
        return kind == Kind.ANY_UNIT;
    }

    boolean isOptional() {
        return optional;
    }

    boolean hasGaps() {
        return gaps;
    }

    boolean isLikely(Heading heading) {
        return likely.test(heading)
                && (unit == null || heading.unit().isEmpty() || unitOf(heading).isPresent());
    }

    Optional<Heading> position() {
        return Optional.ofNullable(position);
    }

    Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Those that can be converted to its own. */
    List<String> unitSymbols() {
        return unit == null
                ? List.of()
                : unit.alternatives().stream().map(Unit::symbol).toList();
    }

    /** The unit of a heading, if it suits this column. A title such as {@code b3mm} has its unit in the name. */
    Optional<Unit> unitOf(Heading heading) {
        if (heading.unitText().isEmpty()) {
            String title = Spelling.key(heading.title());
            return unit().filter(own -> names.stream()
                    .anyMatch(name -> Heading.parse(0, name).unit().isPresent()
                            && Spelling.key(name).equals(title)));
        }
        return unit().flatMap(own -> heading.unit().filter(own.alternatives()::contains));
    }

    private Column changed(Consumer<Column> change) {
        Column copy = new Column(name(), kind, unit());
        copy.names = names;
        copy.label = label;
        copy.optional = optional;
        copy.gaps = gaps;
        copy.position = position;
        copy.likely = likely;
        change.accept(copy);
        return copy;
    }
}
