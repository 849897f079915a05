package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Vec2;

/** One element of a drawing, in metres and radians. Make them with {@link DrawingBuilder}. */
public sealed interface Shape {
    /** Points that span the shape, without its text. */
    List<Vec2> points();

    record Path(List<Vec2> points, boolean closed) implements Shape {
        public Path {
            points = List.copyOf(points);
        }
    }

    record Circle(Vec2 centre, double radius) implements Shape {
        @Override
        public List<Vec2> points() {
            Vec2 corner = new Vec2(radius, radius);
            return List.of(centre.minus(corner), centre.plus(corner));
        }
    }

    /** A joint, of the same size at any scale; a fixed one stands on a small pedestal. */
    record Pin(Vec2 at, boolean fixed) implements Shape {
        @Override
        public List<Vec2> points() {
            return List.of(at);
        }
    }

    /** A line with hatching on its right-hand side. */
    record Hatched(Vec2 from, Vec2 to) implements Shape {
        @Override
        public List<Vec2> points() {
            return List.of(from, to);
        }
    }

    /** A path with a head at its last point. */
    record Arrow(List<Vec2> points) implements Shape {
        public Arrow {
            points = List.copyOf(points);
        }
    }

    /** Text beside a point or, if centred, on it as nearly as other text allows. */
    record Label(Vec2 at, String text, boolean centred) implements Shape {
        @Override
        public List<Vec2> points() {
            return List.of(at);
        }
    }

    /** A distance between two points, shown on a line that may lie away from them. */
    record Dimension(Vec2 from, Vec2 to, Vec2 lineFrom, Vec2 lineTo, String text) implements Shape {
        @Override
        public List<Vec2> points() {
            return List.of(from, to, lineFrom, lineTo);
        }
    }

    /** An angle, anticlockwise if {@code to} is the larger direction. */
    record Angle(Vec2 vertex, double radius, double from, double to, String text) implements Shape {
        @Override
        public List<Vec2> points() {
            return arc(vertex, radius, from, to);
        }
    }

    /** Points along an arc, close enough to look round. */
    static List<Vec2> arc(Vec2 centre, double radius, double from, double to) {
        int steps = (int) Math.max(2, Math.min(144, Math.ceil(Math.abs(to - from) / Math.toRadians(7.5))));
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            points.add(centre.plus(Vec2.polar(radius, from + (to - from) * i / steps)));
        }
        return points;
    }
}
