package org.boomwright.files.loader;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.columns.ColumnChoices.Choice;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.files.table.TablePreview;
import org.boomwright.files.table.Unit;
import org.boomwright.geometry.Angles;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Drive;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.loader.analysis.log.LogAnalysis;

/**
 * A field log as a table. Loggers name their columns as they like, so the columns are proposed from their titles and
 * then chosen by the user.
 */
public final class LogTable {
    private static final int FEWEST_SAMPLES = 2;
    private static final double HIGHEST_PRESSURE = 100e6;
    /** No sensor's offset reaches this far below a vacuum. */
    private static final double LOWEST_PRESSURE = -1e6;

    private static final double HEAVIEST_PAYLOAD = 1e6;
    private static final double LATEST_TIME = 1e13;

    /** Where a channel is in the file, and in what unit. */
    public record Source(Heading heading, Unit unit) {}

    private static final List<Column> COLUMNS =
            Arrays.stream(Channel.values()).map(LogTable::column).toList();

    private final InputFile file;
    private final TablePreview preview;

    public LogTable(InputFile file) {
        this.file = file;
        preview = TablePreview.of(file, COLUMNS.toArray(Column[]::new));
    }

    public TablePreview preview() {
        return preview;
    }

    /** The unit in which Boomwright writes a channel. */
    public static Unit usualUnit(Channel channel) {
        return switch (channel) {
            case TIME -> Unit.SECOND;
            case BOOM_ANGLE, FLOOR_ANGLE -> Unit.DEGREE;
            case BOOM_PISTON, BOOM_ROD, BUCKET_PISTON, BUCKET_ROD -> Unit.MEGAPASCAL;
            case PAYLOAD -> Unit.KILOGRAM;
        };
    }

    /** The unit that a heading states, if it suits the channel. */
    public static Optional<Unit> statedUnit(Heading heading, Channel channel) {
        return heading.unit().filter(usualUnit(channel).alternatives()::contains);
    }

    /** The channels whose column and unit are both evident from the header. */
    public Map<Channel, Source> proposedSources() {
        Map<Channel, Source> sources = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.values()) {
            propose(channel).ifPresent(heading -> {
                boolean clock = channel == Channel.TIME && preview.showsClock(heading);
                Optional<Unit> unit = clock ? Optional.of(Unit.SECOND) : statedUnit(heading, channel);
                unit.ifPresent(known -> sources.put(channel, new Source(heading, known)));
            });
        }
        return sources;
    }

    /** The column whose title suggests a channel, if there is just one. */
    public Optional<Heading> propose(Channel channel) {
        return preview.headingOf(column(channel));
    }

    /** The value in the first row in SI units, if it reads as a plain number. */
    public Optional<Double> firstValue(Source source) {
        try {
            return preview.firstRows().stream()
                    .findFirst()
                    .map(row -> row.cell(source.heading.index()))
                    .map(cell -> Numbers.parse(source.heading.title(), cell) * source.unit.inSi());
        } catch (InputException notPlain) {
            return Optional.empty();
        }
    }

    /**
     * Reads the whole log. Its time starts at zero.
     *
     * @param sampleRate in hertz; used only if no column is chosen for the time
     */
    public FieldLog read(Map<Channel, Source> sources, double sampleRate, Consumer<String> warnings) {
        ColumnChoices choices = new ColumnChoices();
        for (Channel channel : Channel.values()) {
            Source source = sources.get(channel);
            if (source == null && channel != Channel.TIME && !channel.isOptional()) {
                throw new InputException(channel.plainName(), "needs a column");
            }
            choices.choose(
                    header(channel),
                    source == null ? Choice.NONE : Choice.at(source.heading.index(), source.unit.symbol()));
        }
        return read(file.with(choices), () -> sampleRate, warnings);
    }

    /**
     * Reads the columns that the file's header or its user names. The log's time starts at zero.
     *
     * @param sampleRate in hertz; asked only if no column is taken for the time
     */
    public static FieldLog read(InputFile file, DoubleSupplier sampleRate, Consumer<String> warnings) {
        Table table = Table.read(file, COLUMNS).requireRows();
        if (table.size() < FEWEST_SAMPLES) {
            throw new InputException(
                    table.row(0).place(), "is the only row, but a log needs at least " + FEWEST_SAMPLES);
        }
        table.notes().forEach(warnings);
        Consumer<String> repairs = repair -> warnings.accept(file.name() + ": " + repair);
        double[] time =
                table.has(header(Channel.TIME)) ? times(table, repairs) : times(table.size(), sampleRate.getAsDouble());
        Map<Channel, double[]> channels = new EnumMap<>(Map.of(Channel.TIME, time));
        for (Channel channel : Channel.values()) {
            if (channel != Channel.TIME && table.has(header(channel))) {
                channels.put(channel, inSi(table, channel, repairs));
            }
        }
        if (completeSamples(channels) * 2 < time.length) {
            int filled = 0;
            for (Map.Entry<Channel, double[]> channel : channels.entrySet()) {
                filled += LogRepairs.interpolate(time, channel.getValue(), usualUnit(channel.getKey()) == Unit.DEGREE);
            }
            if (filled > 0) {
                repairs.accept(
                        "the channels do not share their rows, so " + filled + " values were interpolated in time.");
            }
        }
        if (completeSamples(channels) == 0) {
            throw new InputException(
                    file.name(),
                    "has no row with all its channels, and too few values to interpolate between; is a chosen column empty?");
        }
        return new FieldLog(channels);
    }

    /** What each sample gives. */
    public static OutputTable table(LogAnalysis analysis) {
        double[] time = analysis.log().values(Channel.TIME);
        return OutputTable.of(
                "Log analysis",
                List.of("t_s", "boom_moment_kNm", "bucket_moment_kNm", "Wx_kN", "Wy_kN", "direction_deg", "reading"),
                time.length,
                sample -> List.of(
                        time[sample],
                        analysis.moments(Drive.BOOM)[sample] / 1e3,
                        analysis.moments(Drive.BUCKET)[sample] / 1e3,
                        analysis.forwardForces()[sample] / 1e3,
                        analysis.upwardForces()[sample] / 1e3,
                        Math.toDegrees(analysis.directions()[sample]),
                        analysis.reading(sample).plainName()));
    }

    /** A log in a form that is read back without any choices. */
    public static OutputTable table(FieldLog log) {
        List<Channel> channels =
                Arrays.stream(Channel.values()).filter(log::has).toList();
        return OutputTable.of(
                "Log",
                channels.stream().map(LogTable::header).toList(),
                log.size(),
                sample -> channels.stream()
                        .map(channel ->
                                log.values(channel)[sample] / usualUnit(channel).inSi())
                        .toList());
    }

    private static long completeSamples(Map<Channel, double[]> channels) {
        int size = channels.values().iterator().next().length;
        return IntStream.range(0, size)
                .filter(row -> channels.values().stream().noneMatch(values -> Double.isNaN(values[row])))
                .count();
    }

    private static double[] times(int samples, double sampleRate) {
        double rate = Require.between("Sample rate", sampleRate, 0.001, 1e6);
        return IntStream.range(0, samples).mapToDouble(index -> index / rate).toArray();
    }

    private static double[] times(Table table, Consumer<String> repairs) {
        String column = header(Channel.TIME);
        double[] time = table.numbers(column);
        double origin = time[0];
        for (int row = 1; row < time.length; row++) {
            boolean standsStill = row == time.length - 1 && time[row] == origin;
            if (time[row] < time[row - 1] || standsStill) {
                throw table.row(row)
                        .fault(
                                column,
                                "must be later than the row before; split joined logs, or leave the time out and give the sample rate");
            }
            if (time[row] - origin > LATEST_TIME) {
                throw table.row(row).fault(column, "is ages after the first row; is the unit right?");
            }
        }
        // Rounding drops the noise of a unit's conversion. Seconds since 1970 have no digits left for nanoseconds.
        double ticks = Math.ulp(origin) > 1e-9 ? 1e6 : 1e9;
        Arrays.setAll(time, row -> Math.rint((time[row] - origin) * ticks) / ticks);
        int moved = LogRepairs.spreadEqualTimes(time);
        if (moved > 0) {
            repairs.accept(
                    moved
                            + " rows repeat the time of the row before, as where a logger rounds it; they were spread evenly up to the next time.");
        }
        return time;
    }

    /** Converts in place, since a second copy of a long log is costly. */
    private static double[] inSi(Table table, Channel channel, Consumer<String> repairs) {
        String column = header(channel);
        Unit unit = usualUnit(channel);
        double[] values = table.numbers(column);
        double largest =
                unit == Unit.DEGREE ? Angles.TURN : unit == Unit.KILOGRAM ? HEAVIEST_PAYLOAD : HIGHEST_PRESSURE;
        double lowest = unit == Unit.MEGAPASCAL ? LOWEST_PRESSURE : -largest;
        double factor = table.factor(column);
        int dropped = 0;
        for (int row = 0; row < values.length; row++) {
            double si = values[row] * unit.inSi();
            // 999 psi may be measured, but 999 bar or a negative 999 of anything is not.
            boolean unlikely = si < 0 || si > largest * 0.8 || (unit == Unit.KILOGRAM && si > 32_000);
            if ((unlikely && LogRepairs.isErrorCode(values[row] / factor)) || (si < lowest && si >= -largest)) {
                si = Double.NaN;
                dropped++;
            } else if (Math.abs(si) > largest) {
                String written = Numbers.withUnit(Numbers.plain(values[row]), unit.symbol());
                throw table.row(row).fault(column, written + " is more than any loader shows; is the unit right?");
            }
            values[row] = unit == Unit.DEGREE && !Double.isNaN(si) ? Angles.signed(si) : si;
        }
        if (dropped > 0) {
            repairs.accept(Spelling.quoted(table.heading(column).orElseThrow().title())
                    + " has an error code or an impossible value, such as -999, in " + dropped
                    + " of its rows; these count as missing.");
        }
        return values;
    }

    private static Column column(Channel channel) {
        Column column = (channel == Channel.TIME ? Column.time(header(channel)) : Column.number(header(channel)))
                .labelled(channel.plainName())
                .orLikely(heading -> suggested(heading).equals(Optional.of(channel)));
        return channel == Channel.TIME || channel.isOptional() ? column.optional() : column.withGaps();
    }

    /** The name of a channel's column, which ends in its {@link #usualUnit}. */
    public static String header(Channel channel) {
        return switch (channel) {
            case TIME -> "time_s";
            case BOOM_ANGLE -> "boom_angle_deg";
            case FLOOR_ANGLE -> "floor_angle_deg";
            case BOOM_PISTON -> "boom_piston_MPa";
            case BOOM_ROD -> "boom_rod_MPa";
            case BUCKET_PISTON -> "bucket_piston_MPa";
            case BUCKET_ROD -> "bucket_rod_MPa";
            case PAYLOAD -> "payload_kg";
        };
    }

    private static Optional<Channel> suggested(Heading heading) {
        String name = Spelling.key(heading.name());
        Predicate<String> has = words -> Arrays.stream(words.split(" ", -1)).anyMatch(name::contains);
        boolean boom = has.test("boom lift p3 theta3 hub ausleger brazo pluma strel стрел 动臂");
        boolean bucket = has.test("bucket tilt floor p4 gamma kipp schaufel cuchar kašik kasik ковш 铲斗");
        if (boom == bucket) {
            return name.equals("t") || has.test("time zeit tiempo vreme время 时间")
                    ? Optional.of(Channel.TIME)
                    : Optional.of(Channel.PAYLOAD).filter(unused -> has.test("payload nutzlast"));
        }
        if (has.test("rod annul ring p32 p42 stange vástago vastago klipnja шток 有杆")) {
            return Optional.of(boom ? Channel.BOOM_ROD : Channel.BUCKET_ROD);
        }
        if (has.test("piston head cap bore base bottom p31 p41 kolben boden pistón klip поршн 无杆")) {
            return Optional.of(boom ? Channel.BOOM_PISTON : Channel.BUCKET_PISTON);
        }
        return Optional.of(boom ? Channel.BOOM_ANGLE : Channel.FLOOR_ANGLE);
    }
}
