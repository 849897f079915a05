package org.boomwright.calculators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.geometry.Vec2;

/** Corner points of parts that several sketches show. */
public final class Contours {
    /** A tooth's corners, as a share of the pitch along the rim and a height in modules. */
    private static final List<Vec2> TOOTH =
            List.of(new Vec2(-0.33, -1.1), new Vec2(-0.13, 0.9), new Vec2(0.13, 0.9), new Vec2(0.33, -1.1));

    private Contours() {}

    /** A toothed wheel with the middle of one tooth in the direction {@code turn}. */
    public static List<Vec2> gear(Vec2 centre, double pitchRadius, int teeth, double turn) {
        double module = 2 * pitchRadius / teeth;
        List<Vec2> corners = new ArrayList<>();
        for (int tooth = 0; tooth < teeth; tooth++) {
            for (Vec2 corner : TOOTH) {
                corners.add(centre.plus(Vec2.polar(
                        pitchRadius + corner.y() * module, turn + 2 * Math.PI * (tooth + corner.x()) / teeth)));
            }
        }
        return corners;
    }

    /** A rectangle whose length points in the direction {@code turn}. */
    public static List<Vec2> block(Vec2 centre, double length, double width, double turn) {
        return Stream.of(
                        new Vec2(-length, -width),
                        new Vec2(length, -width),
                        new Vec2(length, width),
                        new Vec2(-length, width))
                .map(corner -> centre.plus(corner.times(0.5).rotated(turn)))
                .toList();
    }

    /** Points from their coordinates: x, y, x, y and so on. */
    public static List<Vec2> through(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(point -> new Vec2(coordinates[2 * point], coordinates[2 * point + 1]))
                .toList();
    }

    /** The corners of a part drawn about its own origin, turned and then moved there. */
    public static List<Vec2> placed(List<Vec2> corners, Vec2 origin, double turn) {
        return org.boomwright.drawing.contours.Contours.placed(corners, origin, turn);
    }

    /** Clears the rounding noise from a point on an axis, where cos 90° would leave 6e-17 of its distance. */
    public static Vec2 tidy(Vec2 point) {
        double noise = 1e-14 * point.length();
        return new Vec2(Math.abs(point.x()) < noise ? 0 : point.x(), Math.abs(point.y()) < noise ? 0 : point.y());
    }
}
