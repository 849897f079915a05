package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.Ink.Figure;
import org.boomwright.drawing.Ink.Fill;
import org.boomwright.geometry.Vec2;

/** Turns shapes into strokes at one scale, in pixels to the metre. Their text is left to {@link Lettering}. */
record Pen(double scale) {
    static final double PIN_RADIUS = 3.5;

    private static final double HEAD_LENGTH = 8;
    private static final double HATCH_STEP = 9;
    private static final double OVERSHOOT = 4;

    List<Ink> strokes(Shape shape) {
        List<Vec2> points = shape.points().stream().map(this::scaled).toList();
        if (shape instanceof Shape.Path path) {
            return List.of(new Figure(points, path.closed() ? Fill.STYLE : Fill.OPEN));
        }
        if (shape instanceof Shape.Circle circle) {
            return List.of(new Ink.Disc(scaled(circle.centre()), circle.radius() * scale));
        }
        if (shape instanceof Shape.Pin pin) {
            return pin(points.get(0), pin.fixed());
        }
        if (shape instanceof Shape.Hatched) {
            return hatched(points.get(0), points.get(1), HATCH_STEP);
        }
        if (shape instanceof Shape.Arrow) {
            return arrow(points);
        }
        if (shape instanceof Shape.Dimension) {
            return dimension(points.get(0), points.get(1), points.get(2), points.get(3));
        }
        if (shape instanceof Shape.Angle angle) {
            List<Ink> strokes = arrow(points);
            strokes.addAll(extension(scaled(angle.vertex()), points.get(0)));
            strokes.addAll(extension(scaled(angle.vertex()), points.get(points.size() - 1)));
            return strokes;
        }
        return List.of();
    }

    Vec2 scaled(Vec2 point) {
        return point.times(scale);
    }

    private static List<Ink> pin(Vec2 at, boolean fixed) {
        List<Ink> strokes = new ArrayList<>();
        if (fixed) {
            strokes.add(new Figure(List.of(at, at.plus(new Vec2(-7, -11)), at.plus(new Vec2(7, -11))), Fill.STYLE));
            strokes.addAll(hatched(at.plus(new Vec2(-10, -11)), at.plus(new Vec2(10, -11)), 5));
        }
        strokes.add(new Ink.Disc(at, PIN_RADIUS));
        return strokes;
    }

    private static List<Ink> hatched(Vec2 from, Vec2 to, double step) {
        List<Ink> strokes = new ArrayList<>(List.of(Figure.line(from, to)));
        Vec2 along = to.minus(from).normalised();
        Vec2 slant = along.plus(along.perpendicular()).times(-0.65 * step);
        for (int i = 1; i * step <= from.distanceTo(to); i++) {
            Vec2 root = from.plus(along.times(i * step));
            strokes.add(Figure.line(root, root.plus(slant)));
        }
        return strokes;
    }

    private static List<Ink> arrow(List<Vec2> points) {
        List<Ink> strokes = new ArrayList<>(List.of(new Figure(points, Fill.OPEN)));
        Vec2 tip = points.get(points.size() - 1);
        double reach = Math.max(
                points.get(0).distanceTo(tip), points.get(points.size() / 2).distanceTo(tip));
        strokes.addAll(head(points.get(points.size() - 2), tip, Math.min(HEAD_LENGTH, reach)));
        return strokes;
    }

    private static List<Ink> dimension(Vec2 from, Vec2 to, Vec2 lineFrom, Vec2 lineTo) {
        double headLength = Math.min(HEAD_LENGTH, lineFrom.distanceTo(lineTo) / 2.5);
        List<Ink> strokes = new ArrayList<>(List.of(Figure.line(lineFrom, lineTo)));
        strokes.addAll(extension(from, lineFrom));
        strokes.addAll(extension(to, lineTo));
        strokes.addAll(head(lineFrom, lineTo, headLength));
        strokes.addAll(head(lineTo, lineFrom, headLength));
        return strokes;
    }

    private static List<Ink> extension(Vec2 point, Vec2 end) {
        if (point.distanceTo(end) < OVERSHOOT) {
            return List.of();
        }
        Vec2 beyond = end.minus(point).normalised().times(OVERSHOOT);
        return List.of(Figure.line(point.plus(beyond), end.plus(beyond)));
    }

    private static List<Ink> head(Vec2 behind, Vec2 tip, double length) {
        if (behind.distanceTo(tip) < 1e-6) {
            return List.of();
        }
        Vec2 back = behind.minus(tip).normalised().times(length);
        Vec2 half = back.perpendicular().times(0.28);
        return List.of(new Figure(
                List.of(tip, tip.plus(back).plus(half), tip.plus(back).minus(half)), Fill.SOLID));
    }
}
