package org.boomwright.files.excavator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boomwright.excavator.bearing.LimitCurve;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** A bearing's limit curve as people write it: points of force in kN and moment in kN·m. */
public final class MakerCurve {
    /** Where a bearing catalogue keeps it. */
    public static final String COLUMN = "maker_curve";

    private static final double LARGEST = 1e8;

    private static final Pattern POINT_AND_THREE = Pattern.compile("(?<![\\d.])[1-9]\\d{0,2}\\.\\d{3}(?!\\d)");
    private static final Pattern SURE_POINT = Pattern.compile("\\d\\.\\d");

    private MakerCurve() {}

    /**
     * Reads one catalogue cell such as {@code 0/700; 2900/0}, or lines of two numbers as pasted from a spreadsheet. A
     * comma that touches digits on both sides is a decimal comma.
     */
    public static LimitCurve parse(String place, String text) {
        // Makers' charts print thousands as 1.500, which must not pass for one and a half beside a 900.
        Matcher doubtful = POINT_AND_THREE.matcher(text);
        if (doubtful.find()
                && !SURE_POINT
                        .matcher(POINT_AND_THREE.matcher(text).replaceAll(""))
                        .find()) {
            throw new InputException(place, Numbers.ambiguity(doubtful.group(), Double.parseDouble(doubtful.group())));
        }
        return stored(place, text);
    }

    /** What a study has accepted once is read as it was then. */
    static LimitCurve stored(String place, String text) {
        String stripped = text.strip();
        List<Vec2> points = new ArrayList<>();
        for (String point : stripped.split(stripped.contains("\n") ? "\\R" : ";", -1)) {
            if (point.isBlank()) {
                continue;
            }
            String[] numbers = point.strip().split(",?[\\s/;]+", -1);
            try {
                if (numbers.length != 2) {
                    throw new InputException(place, "needs a force and a moment, with a space between them");
                }
                points.add(new Vec2(value(place, numbers[0]), value(place, numbers[1])));
            } catch (InputException e) {
                throw new InputException(place, "point " + (points.size() + 1) + " " + e.problem());
            }
        }
        return LimitCurve.through(place, points);
    }

    /** Reads a table with the columns {@code force_kN} and {@code moment_kNm}. */
    public static LimitCurve read(InputFile file, Consumer<String> notes) {
        Table table = Table.read(
                file,
                Column.number("force_kN").or("Fe_kN"),
                Column.number("moment_kNm").or("Me_kNm"));
        table.notes().forEach(notes);
        return LimitCurve.through(
                file.name(),
                table.map(row -> new Vec2(row.between("force_kN", 0, LARGEST), row.between("moment_kNm", 0, LARGEST))
                        .times(1e3)));
    }

    /** As a catalogue cell. */
    public static String cell(LimitCurve curve) {
        return write(curve, "/", "; ");
    }

    /** One point a line. */
    public static String lines(LimitCurve curve) {
        return write(curve, " ", "\n");
    }

    private static String write(LimitCurve curve, String within, String between) {
        return curve.points().stream()
                .map(point -> written(point.x()) + within + written(point.y()))
                .collect(Collectors.joining(between));
    }

    /** A fourth decimal keeps 1.565 from being doubted when it is read again. */
    private static String written(double si) {
        return Numbers.unambiguous(Numbers.plain(si / 1e3), value -> value, Double.NaN);
    }

    private static double value(String place, String typed) {
        // Makers' charts print thousands as 1,500, which must not pass for one and a half.
        if (typed.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new InputException(place, "has " + typed + ", which is ambiguous; leave out thousands separators");
        }
        return Require.between(place, Numbers.parse(place, typed), 0, LARGEST) * 1e3;
    }
}
