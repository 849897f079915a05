package org.boomwright.files.loader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.Cells;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.files.table.TablePreview;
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

    private static final int POINTS_NAMED = 8;
    private static final Pattern DECORATION = Pattern.compile("(?is)^(work ?point|point|pnt|pt|pin|punkt)[ _.-]+|@.*");

    private PinsTable() {}

    /** The pins of a Z-bar that the file lists, in metres. */
    public static Map<Pin, Vec2> read(InputFile file) {
        Map<Pin, Vec2> pins = new EnumMap<>(Pin.class);
        read(file, LinkageType.Z_BAR, note -> {}).forEach((joint, at) -> pins.put(Pin.of(joint), at));
        return pins;
    }

    /** The pins of a type that the file lists, in metres. Other points are passed over. Of three coordinates, the one that varies least among the pins is the lateral one. */
    public static Map<Joint, Vec2> read(InputFile file, LinkageType type, Consumer<String> notes) {
        Column name = Column.text(PIN)
                .or("name", "point", "id", "label", "point name")
                .labelled("Pin");
        Column forward = Column.number(X).labelled("x, forward").orLikely(axis('x'));
        Column up = Column.number(Y).labelled("y, up").orLikely(axis('y'));
        TablePreview preview = TablePreview.of(file, name, forward, up);
        Optional<Heading> names = preview.allHeadings().stream()
                .filter(heading -> !rowsOfPins(preview, heading, type).isEmpty())
                .findFirst();
        List<Heading> plane = plane(
                preview,
                names.map(heading -> rowsOfPins(preview, heading, type)).orElse(List.of()));
        Table table = preview.read(List.of(
                names.map(name::at).orElse(name),
                plane.isEmpty() ? forward : forward.at(plane.get(0)),
                plane.isEmpty() ? up : up.at(plane.get(1))));
        Map<Joint, Vec2> pins = new LinkedHashMap<>();
        List<Table.Row> others = new ArrayList<>();
        for (Table.Row row : table.requireRows().rows()) {
            Optional<Joint> pin = pin(row.text(PIN), type);
            if (pin.isEmpty()) {
                others.add(row);
            } else if (pins.put(pin.get(), new Vec2(row.number(X) / 1e3, row.number(Y) / 1e3)) != null) {
                throw row.fault(PIN, pin.get().symbol() + " is listed twice");
            }
        }
        for (Table.Row row : others) {
            if (pins.isEmpty()
                    || Arrays.stream(LinkageType.values())
                            .anyMatch(other -> pin(row.text(PIN), other).isPresent())) {
                throw row.fault(
                        PIN,
                        Spelling.quoted(row.text(PIN)) + " is not one of "
                                + type.points().stream().map(Joint::symbol).collect(Collectors.joining(", "))
                                + ", the pins of a " + type.key() + " linkage");
            }
        }
        table.notes().forEach(notes);
        if (!plane.isEmpty()) {
            notes.accept(file.name() + ": of the three axes, "
                    + Spelling.quoted(table.heading(X).orElseThrow().title()) + " was taken as forward and "
                    + Spelling.quoted(table.heading(Y).orElseThrow().title()) + " as up.");
        }
        if (!others.isEmpty()) {
            notes.accept(file.name() + ": points that are no pins were passed over: "
                    + others.stream()
                            .limit(POINTS_NAMED)
                            .map(row -> Spelling.quoted(row.text(PIN)))
                            .collect(Collectors.joining(", "))
                    + (others.size() > POINTS_NAMED ? " and more." : "."));
        }
        return pins;
    }

    private static List<Cells> rowsOfPins(TablePreview preview, Heading names, LinkageType type) {
        return preview.firstRows().stream()
                .filter(row -> pin(row.cell(names.index()), type).isPresent())
                .toList();
    }

    /** The forward and the upward axis of a file that has three; otherwise none. */
    private static List<Heading> plane(TablePreview preview, List<Cells> pins) {
        List<Heading> axes = new ArrayList<>();
        for (char letter : "xyz".toCharArray()) {
            preview.headings().stream()
                    .filter(axis(letter).and(preview::isNumeric))
                    .findFirst()
                    .ifPresent(axes::add);
        }
        if (axes.size() < 3) {
            return List.of();
        }
        Comparator<Heading> bySpread = Comparator.comparingDouble(axis -> {
            DoubleSummaryStatistics values =
                    pins.stream().mapToDouble(row -> row.value(axis.index())).summaryStatistics();
            return values.getMax() - values.getMin();
        });
        Heading x = axes.get(0);
        axes.remove(Collections.min(List.of(axes.get(2), axes.get(1), x), bySpread));
        if (!axes.contains(x)) {
            axes.sort(bySpread.reversed());
        }
        return axes;
    }

    private static Predicate<Heading> axis(char letter) {
        String words = "(pos|position|loc|location|coord|coordinate|koordinate|global|point|center|centre)?";
        return Heading.named(words + letter + words);
    }

    public static OutputTable table(Pose pose) {
        return OutputTable.over("Pins", pose.type().points())
                .column(PIN, Joint::symbol)
                .column(X, pin -> Math.rint(pose.pin(pin).x() * 1e4) / 10)
                .column(Y, pin -> Math.rint(pose.pin(pin).y() * 1e4) / 10)
                .column("meaning", Joint::plainName)
                .build();
    }

    /** CAD programs decorate a point's name, as in {@code O3@Sketch1} or {@code Point_O3}. */
    private static Optional<Joint> pin(String name, LinkageType type) {
        String written = Spelling.key(DECORATION.matcher(name).replaceAll(""));
        return type.points().stream()
                .filter(pin ->
                        written.equals(Spelling.key(pin.symbol())) || written.equals(Spelling.key(pin.plainName())))
                .findFirst();
    }
}
