package org.boomwright.files.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column that a reader wants from a table. Columns of the file that nobody wants are passed over. */
public final class Column {
    private final List<String> names;
    private final boolean numeric;
    private final boolean optional;
    private final @Nullable Heading position;

    private Column(List<String> names, boolean numeric, boolean optional, @Nullable Heading position) {
        this.names = names;
        this.numeric = numeric;
        this.optional = optional;
        this.position = position;
    }

    /**
     * Numbers in the unit that ends the name. For {@code b3_mm} a file may have {@code B3 (mm)}, or {@code b3} above a
     * unit row, or {@code b3_m}, which is converted to millimetres.
     */
    public static Column number(String name) {
        return new Column(List.of(name), true, false, null);
    }

    public static Column text(String name) {
        return new Column(List.of(name), false, false, null);
    }

    static Column numberAt(Heading heading) {
        return new Column(List.of(heading.label()), true, false, heading);
    }

    /** The column may be absent, and its cells empty. */
    public Column optional() {
        return new Column(names, numeric, true, position);
    }

    /** Other headers that mean the same. */
    public Column or(String... otherNames) {
        return new Column(Stream.concat(names.stream(), Stream.of(otherNames)).toList(), numeric, optional, position);
    }

    public String name() {
        return names.get(0);
    }

    List<String> names() {
        return names;
    }

    boolean isNumeric() {
        return numeric;
    }

    boolean isOptional() {
        return optional;
    }

    Optional<Heading> position() {
        return Optional.ofNullable(position);
    }

    Optional<Unit> unit() {
        return numeric && position == null ? Heading.parse(0, name()).unit() : Optional.empty();
    }
}
