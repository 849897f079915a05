package org.boomwright.drawing;

import java.util.Collection;
import org.boomwright.geometry.Vec2;

/** An upright rectangle. */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** The smallest box around some points; a point at the origin if there are none. */
    public static Box around(Collection<Vec2> points) {
        return points.stream()
                .map(point -> centred(point, 0, 0))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    static Box centred(Vec2 centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public boolean contains(Vec2 point) {
        return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
    }

    double overlap(Box other) {
        double across = Math.min(maxX, other.maxX) - Math.max(minX, other.minX);
        double up = Math.min(maxY, other.maxY) - Math.max(minY, other.minY);
        return Math.max(0, across) * Math.max(0, up);
    }

    /** The point of the box that is nearest to another. */
    Vec2 nearest(Vec2 point) {
        return new Vec2(Math.max(minX, Math.min(maxX, point.x())), Math.max(minY, Math.min(maxY, point.y())));
    }

    boolean isCrossedBy(Vec2 from, Vec2 to) {
        if (Math.max(from.x(), to.x()) < minX
                || Math.min(from.x(), to.x()) > maxX
                || Math.max(from.y(), to.y()) < minY
                || Math.min(from.y(), to.y()) > maxY) {
            return false;
        }
        Vec2 along = to.minus(from);
        Vec2 centre = new Vec2((minX + maxX) / 2, (minY + maxY) / 2);
        double reach = (Math.abs(along.y()) * width() + Math.abs(along.x()) * height()) / 2;
        return Math.abs(along.cross(centre.minus(from))) <= reach;
    }
}
