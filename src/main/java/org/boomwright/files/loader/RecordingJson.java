package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.boomwright.files.InputFile;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.Csv;
import org.boomwright.loader.analysis.cycle.ForceHistory;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;

/**
 * Logs and force histories as they are kept with a study. A log's channels are Base64 of big-endian 32-bit floats in SI
 * units, which is finer than any sensor and a third of the size of text; its times keep all 64 bits.
 */
public final class RecordingJson {
    private static final int FORMAT = 1;

    private RecordingJson() {}

    public static String write(FieldLog log) {
        ObjectNode json = Json.object().put("format", FORMAT);
        for (Channel channel : Channel.values()) {
            if (log.has(channel)) {
                ByteBuffer bytes = ByteBuffer.allocate(log.size() * width(channel));
                for (double value : log.values(channel)) {
                    if (channel == Channel.TIME) {
                        bytes.putDouble(value);
                    } else {
                        bytes.putFloat((float) value);
                    }
                }
                json.put(key(channel), Base64.getEncoder().encodeToString(bytes.array()));
            }
        }
        return Json.compact(json);
    }

    public static FieldLog readLog(String text) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
        for (Channel channel : Channel.values()) {
            if (!channel.isOptional() || json.has(key(channel))) {
                channels.put(channel, values(json.get(key(channel)), channel));
            }
        }
        return new FieldLog(channels);
    }

    public static String write(ForceHistory history) {
        return Json.compact(
                Json.object().put("format", FORMAT).put("table", Csv.text(ForceHistoryTable.table(history))));
    }

    public static ForceHistory readHistory(String text) {
        String table = Json.parse(text).requireFormat(FORMAT).get("table").text();
        return ForceHistoryTable.read(
                InputFile.of("The stored force history", table).with(new ColumnChoices().chooseDecimalMark('.')),
                warning -> {});
    }

    private static double[] values(JsonValue json, Channel channel) {
        ByteBuffer bytes;
        try {
            bytes = ByteBuffer.wrap(Base64.getDecoder().decode(json.text()));
        } catch (IllegalArgumentException e) {
            throw json.fault("is damaged: " + e.getMessage());
        }
        double[] values = new double[bytes.remaining() / width(channel)];
        Arrays.setAll(values, index -> channel == Channel.TIME ? bytes.getDouble() : bytes.getFloat());
        if (values.length == 0
                || Arrays.stream(values)
                        .anyMatch(value ->
                                Double.isInfinite(value) || (channel == Channel.TIME && Double.isNaN(value)))) {
            throw json.fault("is damaged");
        }
        return values;
    }

    private static int width(Channel channel) {
        return channel == Channel.TIME ? Double.BYTES : Float.BYTES;
    }

    private static String key(Channel channel) {
        return channel.name().toLowerCase(Locale.ROOT);
    }
}
