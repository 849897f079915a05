package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.geometry.Vec2;

/** Corner points of common outlines. */
final class Outlines {
    private Outlines() {}

    static List<Vec2> strip(Vec2 from, Vec2 to, double width) {
        Vec2 half = to.minus(from).normalised().perpendicular().times(width / 2);
        return List.of(from.plus(half), from.minus(half), to.minus(half), to.plus(half));
    }

    static List<Vec2> zigzag(Vec2 from, Vec2 to, double width, int coils) {
        Vec2 span = to.minus(from);
        Vec2 half = span.normalised().perpendicular().times(width / 2);
        List<Vec2> points = new ArrayList<>(List.of(from, from.plus(span.times(0.12))));
        for (int i = 0; i < 2 * coils; i++) {
            double share = 0.12 + 0.76 * (i + 0.5) / (2 * coils);
            points.add(from.plus(span.times(share)).plus(half.times(i % 2 == 0 ? 1 : -1)));
        }
        points.addAll(List.of(from.plus(span.times(0.88)), to));
        return points;
    }

    /** A band stretched around discs at the given centres. */
    static List<Vec2> rounded(List<Vec2> centres, double radius) {
        List<Vec2> hull = Contours.convexHull(centres);
        if (hull.size() == 1) {
            return Shape.arc(hull.get(0), radius, 0, 2 * Math.PI);
        }
        List<Vec2> outline = new ArrayList<>();
        for (int i = 0; i < hull.size(); i++) {
            Vec2 corner = hull.get(i);
            Vec2 arriving = corner.minus(hull.get((i + hull.size() - 1) % hull.size()));
            Vec2 leaving = hull.get((i + 1) % hull.size()).minus(corner);
            double start = arriving.angle() - Math.PI / 2;
            double turn = Math.abs(Math.atan2(arriving.cross(leaving), arriving.dot(leaving)));
            int steps = (int) Math.max(1, Math.ceil(turn / Math.toRadians(20)));
            for (int step = 0; step <= steps; step++) {
                outline.add(corner.plus(Vec2.polar(radius, start + turn * step / steps)));
            }
        }
        return outline;
    }
}
