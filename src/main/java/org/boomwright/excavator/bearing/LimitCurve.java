package org.boomwright.excavator.bearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;

/**
 * The static limit of a bearing: a polyline of equivalent force (x) and moment (y), from the moment axis to the force
 * axis.
 *
 * @param assumed whether it is a rule of thumb rather than the maker's curve
 */
public record LimitCurve(List<Vec2> points, boolean assumed) {
    public static final int MOST_POINTS = 50;

    public LimitCurve {
        points = List.copyOf(points);
    }

    public static LimitCurve straight(double force, double moment, boolean assumed) {
        return new LimitCurve(List.of(new Vec2(0, moment), new Vec2(force, 0)), assumed);
    }

    /**
     * A maker's curve through points in any order. Where it stops short of an axis it is closed level or straight
     * down, so that nothing beyond the given points is ever allowed.
     */
    public static LimitCurve through(String place, List<Vec2> given) {
        if (given.size() < 2 || given.size() > MOST_POINTS) {
            throw new InputException(place, "needs 2 to " + MOST_POINTS + " points, but has " + given.size());
        }
        if (given.stream().anyMatch(point -> point.x() < 0 || point.y() < 0 || point.length() == 0)) {
            throw new InputException(place, "every point needs a force or a moment above 0, and neither below 0");
        }
        List<Vec2> points = new ArrayList<>(given);
        points.sort(Comparator.comparingDouble(Vec2::angle).reversed());
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i - 1).angle() - points.get(i).angle() < 1e-9) {
                throw new InputException(place, "two points have the same ratio of moment to force; keep one of them");
            }
        }
        if (points.get(0).x() > 0) {
            points.add(0, new Vec2(0, points.get(0).y()));
        }
        Vec2 last = points.get(points.size() - 1);
        if (last.y() > 0) {
            points.add(new Vec2(last.x(), 0));
        }
        return new LimitCurve(points, false);
    }

    /** The load's distance from the origin over the curve's along the same ray: 1 on the curve. */
    public double utilisation(double force, double moment) {
        int end = 1;
        while (end < points.size() - 1
                && points.get(end).x() * moment < points.get(end).y() * force) {
            end++;
        }
        Vec2 from = points.get(end - 1);
        Vec2 along = points.get(end).minus(from);
        return (force * along.y() - moment * along.x()) / from.cross(along);
    }
}
