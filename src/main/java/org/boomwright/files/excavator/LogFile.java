package org.boomwright.files.excavator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boomwright.excavator.CylinderLengths;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.cycle.LogRow;
import org.boomwright.excavator.cycle.LogSetup;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.input.InputException;

/**
 * A log of a work cycle.
 *
 * @param name of the file that it came from
 */
public record LogFile(String name, List<LogRow> rows) {
    /** More than an hour at 50 Hz. */
    public static final int MOST_ROWS = 200_000;

    private static final double LEAST_PRESSURE = -5;
    private static final double MOST_PRESSURE = 200;
    private static final Channel TIME = new Channel("t_s", -1e10, 1e10);
    private static final Channel LIFT = new Channel("c1_m", -10, 10);
    private static final List<Channel> CHANNELS = List.of(
            TIME,
            LIFT,
            new Channel("c2_deg", -1e7, 1e7),
            Channel.length("c3_m"),
            Channel.length("c4_m"),
            Channel.length("c5_m"),
            Channel.pressure("p21_MPa"),
            Channel.pressure("p22_MPa"),
            Channel.pressure("p31_MPa"),
            Channel.pressure("p32_MPa"),
            Channel.pressure("p41_MPa"),
            Channel.pressure("p42_MPa"),
            Channel.pressure("p51_MPa"),
            Channel.pressure("p52_MPa"));

    private record Channel(String key, double lowest, double highest) {
        static Channel length(String key) {
            return new Channel(key, 0, 100);
        }

        static Channel pressure(String key) {
            return new Channel(key, LEAST_PRESSURE, MOST_PRESSURE);
        }
    }

    /** The checked document of a CSV or XLSX log: its name, and a list of numbers for each column. */
    public static ObjectNode document(InputFile file, Consumer<String> notes) {
        List<Column> columns = CHANNELS.stream()
                .map(channel -> channel.equals(TIME)
                        ? Column.time(channel.key()).or("time_s")
                        : channel.equals(LIFT) ? Column.number(channel.key()).optional() : Column.number(channel.key()))
                .toList();
        Table table = Table.read(file, columns).requireRows();
        if (table.size() > MOST_ROWS) {
            throw new InputException(file.name(), "has " + table.size() + " rows, but the limit is " + MOST_ROWS);
        }
        ObjectNode document = Json.object().put("format", Values.FORMAT).put("name", file.name());
        ArrayNode numbers = document.putArray("row");
        table.rows().forEach(row -> numbers.add(row.number()));
        for (Channel channel : CHANNELS) {
            ArrayNode values = document.putArray(channel.key());
            boolean present = table.has(channel.key());
            table.rows()
                    .forEach(row ->
                            values.add(present ? row.between(channel.key(), channel.lowest(), channel.highest()) : 0));
        }
        table.notes().forEach(notes);
        return document;
    }

    public static LogFile read(JsonValue document) {
        document.requireFormat(Values.FORMAT);
        List<Integer> numbers = document.get("row").list(row -> row.integer(1, Integer.MAX_VALUE));
        if (numbers.size() > MOST_ROWS) {
            throw document.get("row").fault("has " + numbers.size() + " rows, but the limit is " + MOST_ROWS);
        }
        double[][] cells = new double[numbers.size()][CHANNELS.size()];
        for (int column = 0; column < CHANNELS.size(); column++) {
            Channel channel = CHANNELS.get(column);
            JsonValue listed = document.get(channel.key());
            List<JsonValue> values = listed.list();
            if (values.size() != cells.length) {
                throw listed.fault("must have " + cells.length + " values, but has " + values.size());
            }
            for (int i = 0; i < cells.length; i++) {
                cells[i][column] = values.get(i).between(channel.lowest(), channel.highest());
            }
        }
        List<LogRow> rows = IntStream.range(0, cells.length)
                .mapToObj(i -> row(numbers.get(i), cells[i]))
                .toList();
        return Values.finished(document, new LogFile(document.get("name").text(1000), rows));
    }

    /** Reads the slewing drive of the measured machine, and how the force is to be found. */
    public static LogSetup setup(JsonValue json) {
        json.requireFormat(Values.FORMAT);
        JointPair joints = json.get("joints").choice(JointPair.class);
        return Values.finished(
                json,
                new LogSetup(
                        Values.positive(json.get("motor_cm3"), 0.1, 1e5) * Values.CUBIC_CENTIMETRE,
                        json.get("gear_ratio").between(1, 10_000),
                        Values.positive(json.get("ring_ratio"), 0.1, 1000),
                        Values.optional(json, "tilt_sensor_m", Values::length),
                        joints == JointPair.STICK_BUCKET ? Member.STICK : Member.BOOM,
                        joints == JointPair.BOOM_STICK ? Member.STICK : Member.BUCKET,
                        Math.toRadians(json.get("least_angle_deg").between(0.1, 45))));
    }

    private enum JointPair {
        BOOM_STICK,
        BOOM_BUCKET,
        STICK_BUCKET
    }

    /** The values are in the order of {@link #CHANNELS}. */
    private static LogRow row(int number, double[] values) {
        return new LogRow(
                number,
                values[0],
                values[1],
                Math.toRadians(values[2]),
                new CylinderLengths(values[3], values[4], values[5]),
                pressures(values, 6),
                pressures(values, 8),
                pressures(values, 10),
                pressures(values, 12));
    }

    private static LogRow.Pressures pressures(double[] values, int first) {
        return new LogRow.Pressures(values[first] * Values.MEGA, values[first + 1] * Values.MEGA);
    }
}
