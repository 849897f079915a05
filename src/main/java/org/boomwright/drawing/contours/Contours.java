package org.boomwright.drawing.contours;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;

/** The outlines from which plates are cut. */
public final class Contours {
    private static final int HULL_STEPS = 40;
    private static final int CURVE_STEPS = 16;
    private static final int CORNER_STEPS = 5;

    /** The material around a pin. */
    public record Boss(Vec2 at, double radius) {}

    private Contours() {}

    /** The outline of a band stretched around some bosses. */
    public static List<Vec2> around(Boss... bosses) {
        return IntStream.range(0, HULL_STEPS)
                .mapToObj(step -> Vec2.unit(2 * Math.PI * step / HULL_STEPS))
                .map(outward -> Stream.of(bosses)
                        .map(boss -> boss.at.plus(outward.times(boss.radius)))
                        .max(Comparator.comparingDouble(outward::dot))
                        .orElseThrow())
                .toList();
    }

    /** Two straight legs joined by a smooth knee, with round ends; the radii are its half depths. */
    public static List<Vec2> limb(Boss root, Boss knee, Boss end) {
        List<Vec2> spine = new ArrayList<>(bend(root.at, knee.at, end.at));
        spine.add(0, root.at);
        spine.add(end.at);
        DoubleUnaryOperator depth = share -> {
            double slim = 0.3 * Math.pow(2 * share - 1, 2);
            return knee.radius + slim * ((share < 0.5 ? root : end).radius - knee.radius);
        };
        List<Vec2> below = new ArrayList<>();
        List<Vec2> above = new ArrayList<>();
        for (int i = 1; i < spine.size() - 1; i++) {
            Vec2 side = normalAt(spine, i).times(depth.applyAsDouble((i - 1.0) / CURVE_STEPS));
            below.add(spine.get(i).minus(side));
            above.add(0, spine.get(i).plus(side));
        }
        double leaving = knee.at.minus(root.at).angle();
        double arriving = end.at.minus(knee.at).angle();
        below.addAll(arc(end.at, end.radius, arriving - Math.PI / 2, arriving + Math.PI / 2));
        below.addAll(above);
        below.addAll(arc(root.at, root.radius, leaving + Math.PI / 2, leaving + 3 * Math.PI / 2));
        return below;
    }

    /** Exactly the area within a radius of two segments that meet at a knee, if they are not folded together. */
    public static List<Vec2> elbow(Vec2 root, Vec2 knee, Vec2 end, double radius) {
        List<Vec2> outline = new ArrayList<>(halfElbow(root, knee, end, radius));
        outline.addAll(halfElbow(end, knee, root, radius));
        return outline;
    }

    /** The right-hand side of the knee, then the round end. */
    private static List<Vec2> halfElbow(Vec2 from, Vec2 knee, Vec2 to, double radius) {
        double right = knee.minus(from).angle() - Math.PI / 2;
        double turn = Angles.signed(to.minus(knee).angle() - knee.minus(from).angle());
        List<Vec2> side = new ArrayList<>(
                turn > 0.01
                        ? arc(knee, radius, right, right + turn)
                        : List.of(knee.plus(Vec2.polar(radius / Math.max(0.3, Math.cos(turn / 2)), right + turn / 2))));
        side.addAll(arc(to, radius, right + turn, right + turn + Math.PI));
        return side;
    }

    /** Points along the middle of a {@link #limb}. */
    public static List<Vec2> spine(Vec2 root, Vec2 knee, Vec2 end) {
        List<Vec2> bend = bend(root, knee, end);
        List<Vec2> spine = new ArrayList<>(bend);
        for (int step = 0; step < CURVE_STEPS; step++) {
            spine.add(between(root, bend.get(0), (double) step / CURVE_STEPS));
            spine.add(between(end, bend.get(CURVE_STEPS), (double) step / CURVE_STEPS));
        }
        return spine;
    }

    private static List<Vec2> bend(Vec2 root, Vec2 knee, Vec2 end) {
        return curve(between(knee, root, 0.45), knee, between(knee, end, 0.45));
    }

    /** An open line whose corners are rounded, each over a share (up to a half) of the sides that meet there. */
    public static List<Vec2> smoothed(double share, Vec2... corners) {
        List<Vec2> line = new ArrayList<>(List.of(corners[0]));
        for (int i = 1; i < corners.length - 1; i++) {
            Vec2 corner = corners[i];
            line.addAll(curve(
                    between(corner, corners[i - 1], share),
                    corner,
                    between(corner, corners[i + 1], share),
                    CORNER_STEPS));
        }
        line.add(corners[corners.length - 1]);
        return line;
    }

    /** The cross-section of a sheet bent along a line, thickened to the left of it (or to the right, if negative). */
    public static List<Vec2> sheet(List<Vec2> line, double thickness) {
        List<Vec2> outline = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            outline.add(line.get(i).plus(normalAt(line, i).times(thickness)));
        }
        Collections.reverse(outline);
        outline.addAll(line);
        return outline;
    }

    public static List<Vec2> arc(Vec2 centre, double radius, double from, double to) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> centre.plus(Vec2.polar(radius, from + (to - from) * step / CURVE_STEPS)))
                .toList();
    }

    /** A parabola between two points, drawn towards a third. */
    public static List<Vec2> curve(Vec2 from, Vec2 towards, Vec2 to) {
        return curve(from, towards, to, CURVE_STEPS);
    }

    private static List<Vec2> curve(Vec2 from, Vec2 towards, Vec2 to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> (double) step / steps)
                .mapToObj(share -> between(between(from, towards, share), between(towards, to, share), share))
                .toList();
    }

    public static Vec2 between(Vec2 from, Vec2 to, double share) {
        return from.plus(to.minus(from).times(share));
    }

    /** An outline of a body whose origin lies at a point, and whose x axis has this angle. */
    public static List<Vec2> placed(List<Vec2> outline, Vec2 origin, double angle) {
        Vec2 axis = Vec2.unit(angle);
        return outline.stream().map(point -> origin.plus(point.rotatedBy(axis))).toList();
    }

    /** A point as a body sees it whose origin is at one pin and whose x axis runs through another. */
    public static Vec2 seenFrom(Vec2 origin, Vec2 toward, Vec2 point) {
        return point.minus(origin).rotated(-toward.minus(origin).angle());
    }

    private static Vec2 normalAt(List<Vec2> line, int index) {
        Vec2 along = line.get(Math.min(line.size() - 1, index + 1)).minus(line.get(Math.max(0, index - 1)));
        return Vec2.unit(along.angle()).perpendicular();
    }
}
