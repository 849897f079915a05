package org.boomwright.loader.checks;

import java.util.Arrays;
import java.util.List;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;

/** Distances between points, segments and a filled polygon. Shapes that touch or overlap are at zero. */
final class Distances {
    private Distances() {}

    static double toSegment(Vec2 point, Vec2 from, Vec2 to) {
        return Math.sqrt(squared(point.x(), point.y(), from.x(), from.y(), to.x(), to.y()));
    }

    static double between(Vec2 from, Vec2 to, Vec2 otherFrom, Vec2 otherTo) {
        return Math.sqrt(
                squared(from.x(), from.y(), to.x(), to.y(), otherFrom.x(), otherFrom.y(), otherTo.x(), otherTo.y()));
    }

    /** A filled polygon in its own coordinates. */
    static final class Polygon {
        private final double[] xs;
        private final double[] ys;
        private final Interval width;
        private final Interval height;

        Polygon(List<Vec2> corners) {
            xs = new double[corners.size()];
            ys = new double[corners.size()];
            Arrays.setAll(xs, index -> corners.get(index).x());
            Arrays.setAll(ys, index -> corners.get(index).y());
            width = extent(xs);
            height = extent(ys);
        }

        /** From a segment. Where it is at least {@code enough}, any lesser value that is still that large may come back. */
        double distance(Vec2 from, Vec2 to, double enough) {
            double ax = from.x();
            double ay = from.y();
            double bx = to.x();
            double by = to.y();
            double left = ax < bx ? ax : bx;
            double right = ax < bx ? bx : ax;
            double bottom = ay < by ? ay : by;
            double top = ay < by ? by : ay;
            double boxes = square(apart(left, right, width.min(), width.max()))
                    + square(apart(bottom, top, height.min(), height.max()));
            if (boxes > 0 && (enough <= 0 || boxes >= enough * enough)) {
                return Math.sqrt(boxes);
            }
            double least = enough > 0 ? enough * enough : Double.MIN_NORMAL;
            boolean inside = false;
            for (int end = 0, start = xs.length - 1; end < xs.length; start = end++) {
                double cx = xs[start];
                double cy = ys[start];
                double dx = xs[end];
                double dy = ys[end];
                if ((cy > ay) != (dy > ay) && ax < cx + (ay - cy) / (dy - cy) * (dx - cx)) {
                    inside = !inside;
                }
                double bound = square(apart(left, right, cx < dx ? cx : dx, cx < dx ? dx : cx))
                        + square(apart(bottom, top, cy < dy ? cy : dy, cy < dy ? dy : cy));
                if (bound < least) {
                    least = Math.min(least, squared(ax, ay, bx, by, cx, cy, dx, dy));
                }
            }
            return inside ? 0 : Math.sqrt(least);
        }

        private static Interval extent(double[] values) {
            double min = values[0];
            double max = values[0];
            for (double value : values) {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
            return new Interval(min, max);
        }

        private static double apart(double low, double high, double otherLow, double otherHigh) {
            return low > otherHigh ? low - otherHigh : otherLow > high ? otherLow - high : 0;
        }
    }

    private static double squared(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        if (side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy) < 0
                && side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by) < 0) {
            return 0;
        }
        return Math.min(
                Math.min(squared(ax, ay, cx, cy, dx, dy), squared(bx, by, cx, cy, dx, dy)),
                Math.min(squared(cx, cy, ax, ay, bx, by), squared(dx, dy, ax, ay, bx, by)));
    }

    private static double squared(double x, double y, double ax, double ay, double bx, double by) {
        double along = (x - ax) * (bx - ax) + (y - ay) * (by - ay);
        double length = square(bx - ax) + square(by - ay);
        if (along <= 0) {
            return square(x - ax) + square(y - ay);
        }
        return along >= length ? square(x - bx) + square(y - by) : square(side(ax, ay, bx, by, x, y)) / length;
    }

    private static double side(double ax, double ay, double bx, double by, double x, double y) {
        return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    }

    private static double square(double value) {
        return value * value;
    }
}
