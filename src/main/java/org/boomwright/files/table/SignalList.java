package org.boomwright.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boomwright.files.Spelling;

/** A recording with one value in each row (time, signal, value), as a decoded CAN bus gives, turned into a column for each signal. */
final class SignalList implements RowSource {
    private final Layout list;
    private final Heading time;
    private final int signal;
    private final int value;
    private final Optional<Heading> unit;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Remarks remarks = new Remarks();

    private SignalList(Layout list, Heading time, Heading signal, Heading value) throws IOException {
        this.list = list;
        this.time = time;
        this.signal = signal.index();
        this.value = value.index();
        this.unit = named(list, "units?|einheit");
        list.source().scan(row -> {
            if (list.isData(row)) {
                survey(row);
            }
            return true;
        });
    }

    private void survey(RawRow row) {
        if (!isRead(row)) {
            remarks.add(row.isHidden() ? Remarks.HIDDEN : "rows without a value were passed over", row);
        } else if (list.isTooWide(row) && row.isNumber(value)) {
            throw list.miscounted(row);
        } else {
            columns.putIfAbsent(title(row), columns.size() + 1);
        }
        if (columns.size() >= MOST_COLUMNS) {
            throw fault(row.number(), "is past the limit of " + MOST_COLUMNS + " signals");
        }
    }

    private boolean isRead(RawRow row) {
        return row.size() > value && !row.isHidden();
    }

    /** Empty unless the table is such a list. */
    static Optional<RowSource> in(Layout layout) throws IOException {
        Optional<Heading> time = named(layout, "t|time(stamps?)?|seconds|zeit(stempel)?");
        Optional<Heading> signal = named(layout, "(signal|channel|parameter|variable|sensor|kanal)(name)?|pid|tag")
                .or(() -> named(layout, "name"));
        Optional<Heading> value =
                named(layout, "physical(value)?|physvalue").or(() -> named(layout, "(signal)?value|wert"));
        return time.isPresent() && signal.isPresent() && value.isPresent()
                ? Optional.of(new SignalList(layout, time.get(), signal.get(), value.get()))
                : Optional.empty();
    }

    private static Optional<Heading> named(Layout layout, String names) {
        return layout.header().headings().stream().filter(Heading.named(names)).findFirst();
    }

    private String title(RawRow row) {
        return title(row.cell(signal), unit.map(at -> row.cell(at.index())).orElse(""));
    }

    private static String title(String name, String unit) {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }

    @Override
    public void scan(Predicate<RawRow> visitor) throws IOException {
        String timeTitle =
                Spelling.key(time.name()).equals("seconds") ? "Time [s]" : title(time.name(), time.unitText());
        String[] titles =
                Stream.concat(Stream.of(timeTitle), columns.keySet().stream()).toArray(String[]::new);
        if (visitor.test(new RawRow(list.header().number(), titles))) {
            Joiner joiner = new Joiner(visitor);
            list.source().scan(joiner);
            joiner.flush();
        }
    }

    /** Joins the values that share a time into one row. */
    private final class Joiner implements Predicate<RawRow> {
        private final Predicate<RawRow> visitor;
        private String[] cells = {};
        private RawRow.Kind[] kinds = {};
        private int number;
        private boolean wanted = true;

        Joiner(Predicate<RawRow> visitor) {
            this.visitor = visitor;
        }

        @Override
        public boolean test(RawRow row) {
            Integer column = list.isData(row) && isRead(row) ? columns.get(title(row)) : null;
            if (column != null) {
                if (cells.length == 0 || !cells[0].equals(row.cell(time.index())) || !cells[column].isEmpty()) {
                    flush();
                    number = row.number();
                    cells = new String[columns.size() + 1];
                    kinds = new RawRow.Kind[cells.length];
                    Arrays.fill(cells, "");
                    Arrays.fill(kinds, RawRow.Kind.TEXT);
                    copy(row, time.index(), 0);
                }
                copy(row, value, column);
            }
            return wanted;
        }

        private void copy(RawRow row, int from, int to) {
            cells[to] = row.cell(from);
            kinds[to] = row.kind(from);
        }

        void flush() {
            wanted = wanted && (cells.length == 0 || visitor.test(new RawRow(number, cells, kinds)));
        }
    }

    @Override
    public char delimiter() {
        return list.source().delimiter();
    }

    @Override
    public String place(int rowNumber) {
        return list.source().place(rowNumber);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(list.source().notes());
        notes.add(list.file().name() + " has one value in each row; each signal was made a column.");
        notes.addAll(remarks.sentences(list.file().name()));
        return notes;
    }
}
