package org.boomwright.loader.study;

import java.awt.geom.Line2D;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;

/** Checks the polygons of a {@link Packaging}. */
public final class Outlines {
    private static final double SMALLEST_AREA = 1e-8;

    private Outlines() {}

    /** Refuses corners that enclose no single area. A last corner that repeats the first is dropped. */
    public static List<Vec2> checked(String place, List<Vec2> written) {
        boolean closed = written.size() > 1 && written.get(0).equals(written.get(written.size() - 1));
        List<Vec2> corners = closed ? written.subList(0, written.size() - 1) : written;
        int count = corners.size();
        if (count < 3 || count > Packaging.MOST_CORNERS) {
            throw new InputException(place, "needs 3 to " + Packaging.MOST_CORNERS + " corners, but has " + count);
        }
        for (int i = 0; i < count; i++) {
            if (corners.get(i).equals(corners.get((i + 1) % count))) {
                throw new InputException(place, "has corner " + (i + 1) + " twice in a row; remove one");
            }
        }
        double area = 0;
        for (int i = 0; i < count; i++) {
            Vec2 from = corners.get(i);
            Vec2 to = corners.get((i + 1) % count);
            area += from.cross(to) / 2;
            for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
                if (meet(from, to, corners.get(j), corners.get((j + 1) % count))) {
                    throw new InputException(
                            place,
                            "crosses itself: the side from corner " + (i + 1) + " meets the side from corner " + (j + 1)
                                    + "; list the corners in order around the outline");
                }
            }
        }
        if (Math.abs(area) < SMALLEST_AREA) {
            throw new InputException(place, "encloses no area, as its corners lie on one line");
        }
        return corners;
    }

    private static boolean meet(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        return Line2D.linesIntersect(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y());
    }
}
