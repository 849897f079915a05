package org.boomwright.files.loader;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** Pin coordinates in one pose, a row for each pin: {@code pin, x_mm, y_mm}. */
public final class PinsTable {
    private static final String PIN = "pin";
    private static final String X = "x_mm";
    private static final String Y = "y_mm";

    private PinsTable() {}

    /** The pins of a Z-bar that the file lists, in metres. */
    public static Map<Pin, Vec2> read(InputFile file) {
        Map<Pin, Vec2> pins = new EnumMap<>(Pin.class);
        read(file, LinkageType.Z_BAR).forEach((joint, at) -> pins.put(Pin.of(joint), at));
        return pins;
    }

    /** The pins of a type that the file lists, in metres. */
    public static Map<Joint, Vec2> read(InputFile file, LinkageType type) {
        Table table = Table.read(file, Column.text(PIN).or("name", "point", "id"), Column.number(X), Column.number(Y));
        Map<Joint, Vec2> pins = new LinkedHashMap<>();
        for (Table.Row row : table.requireRows().rows()) {
            if (pins.put(pin(row, type), new Vec2(row.number(X) / 1e3, row.number(Y) / 1e3)) != null) {
                throw row.fault(PIN, pin(row, type).symbol() + " is listed twice");
            }
        }
        return pins;
    }

    public static OutputTable table(Pose pose) {
        return OutputTable.over("Pins", pose.type().points())
                .column(PIN, Joint::symbol)
                .column(X, pin -> Math.rint(pose.pin(pin).x() * 1e4) / 10)
                .column(Y, pin -> Math.rint(pose.pin(pin).y() * 1e4) / 10)
                .column("meaning", Joint::plainName)
                .build();
    }

    private static Joint pin(Table.Row row, LinkageType type) {
        String written = Spelling.key(row.text(PIN));
        return type.points().stream()
                .filter(pin ->
                        written.equals(Spelling.key(pin.symbol())) || written.equals(Spelling.key(pin.plainName())))
                .findFirst()
                .orElseThrow(() -> row.fault(
                        PIN,
                        Spelling.quoted(row.text(PIN)) + " is not one of "
                                + type.points().stream().map(Joint::symbol).collect(Collectors.joining(", "))
                                + ", the pins of a " + type.key() + " linkage"));
    }
}
