package org.boomwright.files.loader;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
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
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;

/**
 * A field log as a table. Loggers name their columns as they like, so the columns are proposed from their titles and
 * then chosen by the user.
 */
public final class LogTable {
    private static final int FEWEST_SAMPLES = 2;
    private static final double HIGHEST_PRESSURE = 100e6;
    private static final double HEAVIEST_PAYLOAD = 1e6;
    private static final double LATEST_TIME = 1e13;

    /** Where a channel is in the file, and in what unit. */
    public record Source(Heading heading, Unit unit) {}

    private final TablePreview preview;

    public LogTable(InputFile file) {
        preview = TablePreview.of(
                file,
                Arrays.stream(Channel.values())
                        .map(channel -> Column.number(header(channel)))
                        .toArray(Column[]::new));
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
            propose(channel)
                    .flatMap(heading -> statedUnit(heading, channel).map(unit -> new Source(heading, unit)))
                    .ifPresent(source -> sources.put(channel, source));
        }
        return sources;
    }

    /** The column whose title suggests a channel, if there is just one. */
    public Optional<Heading> propose(Channel channel) {
        List<Heading> matches = preview.headings().stream()
                .filter(preview::isNumeric)
                .filter(heading -> suggested(heading).equals(Optional.of(channel)))
                .filter(heading ->
                        heading.unit().isEmpty() || statedUnit(heading, channel).isPresent())
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    /** The value in the first row in SI units, if it reads as a plain number. */
    public Optional<Double> firstValue(Source source) {
        try {
            return preview.rows(1).stream()
                    .findFirst()
                    .map(row -> Numbers.parse(
                                    source.heading.title(),
                                    row.get(preview.headings().indexOf(source.heading)))
                            * source.unit.inSi());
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
        Map<Channel, Column> columns = new EnumMap<>(Channel.class);
        Map<Heading, Channel> taken = new HashMap<>();
        for (Channel channel : Channel.values()) {
            Source source = sources.get(channel);
            if (source != null) {
                Channel rival = taken.put(source.heading, channel);
                if (rival != null) {
                    throw new InputException(
                            channel.plainName(), "has the same column as " + rival.plainName() + "; choose another");
                }
                columns.put(
                        channel,
                        channel == Channel.TIME
                                ? source.heading.asNumber()
                                : source.heading.asNumber().optional());
            } else if (channel != Channel.TIME && !channel.isOptional()) {
                throw new InputException(channel.plainName(), "needs a column");
            }
        }
        Table table = preview.read(List.copyOf(columns.values())).requireRows();
        if (table.size() < FEWEST_SAMPLES) {
            throw new InputException(
                    table.row(0).place(), "is the only row, but a log needs at least " + FEWEST_SAMPLES);
        }
        table.notes().forEach(warnings);
        Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
        sources.forEach((channel, source) -> channels.put(
                channel,
                inSi(table, Objects.requireNonNull(columns.get(channel)).name(), channel, source.unit)));
        channels.computeIfAbsent(Channel.TIME, absent -> {
            double rate = Require.between("Sample rate", sampleRate, 0.001, 1e6);
            return IntStream.range(0, table.size())
                    .mapToDouble(index -> index / rate)
                    .toArray();
        });
        return new FieldLog(channels);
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

    static void requireRising(Table table, String column) {
        double[] time = table.numbers(column);
        for (int row = 1; row < time.length; row++) {
            if (time[row] <= time[row - 1]) {
                throw table.row(row)
                        .fault(
                                column,
                                "must be later than the " + Numbers.plain(time[row - 1]) + " of the row before, but is "
                                        + Numbers.plain(time[row]));
            }
        }
    }

    /** Converts in place, since a second copy of a long log is costly. */
    private static double[] inSi(Table table, String column, Channel channel, Unit unit) {
        double[] values = table.numbers(column);
        double origin = 0;
        if (channel == Channel.TIME) {
            requireRising(table, column);
            origin = values[0];
        }
        double largest = switch (channel) {
            case TIME -> LATEST_TIME;
            case BOOM_ANGLE, FLOOR_ANGLE -> Angles.TURN;
            case BOOM_PISTON, BOOM_ROD, BUCKET_PISTON, BUCKET_ROD -> HIGHEST_PRESSURE;
            case PAYLOAD -> HEAVIEST_PAYLOAD;
        };
        for (int row = 0; row < values.length; row++) {
            double si = (values[row] - origin) * unit.inSi();
            if (Math.abs(si) > largest) {
                throw table.row(row)
                        .fault(
                                column,
                                Numbers.plain(values[row]) + " " + unit.symbol()
                                        + " is more than any loader shows; is the unit right?");
            }
            values[row] = usualUnit(channel) == Unit.DEGREE ? Angles.signed(si) : si;
        }
        return values;
    }

    private static String header(Channel channel) {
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
        String name = heading.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        Predicate<String> has = words -> Arrays.stream(words.split(" ", -1)).anyMatch(name::contains);
        boolean boom = has.test("boom lift p3 theta3 θ3");
        boolean bucket = has.test("bucket tilt floor p4 gamma γ");
        if (boom == bucket) {
            return name.equals("t") || has.test("time")
                    ? Optional.of(Channel.TIME)
                    : Optional.of(Channel.PAYLOAD).filter(unused -> has.test("payload"));
        }
        if (has.test("rod annul ring p32 p42")) {
            return Optional.of(boom ? Channel.BOOM_ROD : Channel.BUCKET_ROD);
        }
        if (has.test("piston head cap bore base p31 p41")) {
            return Optional.of(boom ? Channel.BOOM_PISTON : Channel.BUCKET_PISTON);
        }
        return Optional.of(boom ? Channel.BOOM_ANGLE : Channel.FLOOR_ANGLE);
    }
}
