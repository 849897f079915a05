package org.boomwright.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.files.Spelling;
import org.boomwright.input.Numbers;

/**
 * A LabVIEW measurement file (.lvm) as one table: the channels' names with their units, then the rows of all segments on
 * one time axis. A file without an X column gets its times from each segment's {@code X0} and {@code Delta_X}.
 */
final class LabViewText implements RowSource {
    static final String SIGNATURE = "LabVIEW Measurement";
    private static final String X = "X_Value";

    private final DelimitedText lines;
    private final String fileName;
    private final Set<String> notes = new LinkedHashSet<>();

    LabViewText(DelimitedText lines, String fileName) {
        this.lines = lines;
        this.fileName = fileName;
    }

    @Override
    public void scan(Predicate<RawRow> visitor) throws IOException {
        lines.scan(new Scan(visitor));
    }

    @Override
    public char delimiter() {
        return lines.delimiter();
    }

    @Override
    public List<String> notes() {
        List<String> all = new ArrayList<>(lines.notes());
        notes.forEach(note -> all.add(fileName + ": " + note));
        return all;
    }

    /** LabVIEW never groups thousands, so either mark is the decimal one. NaN for anything but a number. */
    private static double number(String cell) {
        WrittenNumber written = WrittenNumber.parse(cell);
        return written == null ? Double.NaN : written.value();
    }

    private final class Scan implements Predicate<RawRow> {
        private final Predicate<RawRow> visitor;
        private final Map<String, RawRow> tags = new HashMap<>();
        private final Clock clock = new Clock();
        private List<String> names = List.of();
        private int[] kept = {};
        private boolean inHeader = true;
        private boolean inSpecialBlock;
        private boolean otherChannels;
        private int rowInSegment;
        private double segmentStart;
        private double step;
        private double shift;
        private double first = Double.NaN;
        private double latest = Double.NaN;

        Scan(Predicate<RawRow> visitor) {
            this.visitor = visitor;
        }

        @Override
        public boolean test(RawRow row) {
            String tag = row.cell(0);
            if (tag.startsWith("***")) {
                inSpecialBlock = tag.equals("***Start_Special***");
                return true;
            }
            if (inSpecialBlock) {
                return true;
            }
            if (tag.equals(X)) {
                return startSegment(row);
            }
            if (tag.isEmpty() || !Double.isNaN(number(tag))) {
                return inHeader || otherChannels || visitor.test(sample(row));
            }
            inHeader |= tag.equals("Channels");
            if (inHeader) {
                tags.put(tag, row);
            }
            return true;
        }

        private boolean startSegment(RawRow titles) {
            inHeader = false;
            rowInSegment = 0;
            segmentStart = number(tag("X0", 1));
            step = number(tag("Delta_X", 1));
            List<String> own = titles.filled().mapToObj(i -> title(titles, i)).toList();
            if (!names.isEmpty()) {
                otherChannels = !own.equals(names);
                notes.add(
                        otherChannels
                                ? "segments with other channels or units than the first were passed over."
                                : "its segments were joined into one recording.");
                return true;
            }
            names = own;
            kept = IntStream.range(0, titles.width())
                    .filter(i -> i == 0 || isChannelInStep(titles, i))
                    .toArray();
            String dimension = tag("X_Dimension", 1);
            String[] header =
                    Arrays.stream(kept).mapToObj(i -> title(titles, i)).toArray(String[]::new);
            header[0] = dimension.isEmpty() || dimension.equals("Time") ? "Time [s]" : dimension;
            return visitor.test(new RawRow(titles.number(), header));
        }

        private boolean isChannelInStep(RawRow titles, int index) {
            double own = number(tag("Delta_X", index));
            // A channel with one value to a block states no real rate, and stands in the row of its time.
            boolean otherRate =
                    Math.abs(own - step) > step * 1e-6 && !tag("Samples", index).matches("[01]");
            if (otherRate) {
                notes.add(Spelling.quoted(titles.cell(index))
                        + " has another sample rate than the first channel, and was not read.");
            }
            return !otherRate
                    && !titles.cell(index).equals(X)
                    && !titles.cell(index).equals("Comment");
        }

        /** Channels are often labelled "Volts" whatever they were scaled to, so a unit in the name goes first. */
        private String title(RawRow titles, int index) {
            String unit = tag("Y_Unit_Label", index);
            Heading heading = Heading.parse(index, titles.cell(index));
            boolean named = heading.unit().isPresent() || heading.unitText().equals(unit);
            return titles.cell(index) + (named || unit.isEmpty() ? "" : " [" + unit + "]");
        }

        private RawRow sample(RawRow row) {
            double time = row.cell(0).isEmpty() ? segmentStart + rowInSegment * step : number(row.cell(0));
            if (!Double.isFinite(time)) {
                throw fault(row.number(), "has no time, and its segment states no X0 and Delta_X");
            }
            if (rowInSegment++ == 0) {
                if (row.cell(0).isEmpty() && Double.isNaN(first)) {
                    notes.add("it has no times, so they follow from its Delta_X of " + Numbers.plain(step) + " s.");
                }
                placeSegment(time);
            }
            latest = time + shift;
            String[] cells = Arrays.stream(kept)
                    .filter(i -> i < row.size())
                    .mapToObj(
                            i -> i == 0 ? Double.toString(latest) : row.cell(i).replace(',', '.'))
                    .toArray(String[]::new);
            RawRow.Kind[] kinds = Arrays.stream(cells)
                    .map(cell -> Double.isNaN(number(cell)) ? RawRow.Kind.TEXT : RawRow.Kind.NUMBER)
                    .toArray(RawRow.Kind[]::new);
            return new RawRow(row.number(), cells, kinds);
        }

        /** A segment whose times start again is placed by its clock or, failing that, right after the one before. */
        private void placeSegment(double start) {
            double byClock = clock.seconds(tag("Date", 1) + " " + tag("Time", 1));
            if (Double.isNaN(first)) {
                first = start;
            } else if (start + shift <= latest) {
                shift = (first + byClock > latest ? first + byClock : latest + step) - start;
            }
        }

        private String tag(String name, int index) {
            RawRow row = tags.get(name);
            return row == null ? "" : row.cell(index);
        }
    }
}
