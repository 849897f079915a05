package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.forces.ForcePolygon;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the possible force W over its direction θw in closed form, one edge of the hodograph at a time.
 *
 * <p>On a straight edge from A to B, at distance p from the origin, dθ = p·ds/W². So ∫W dθ = p·∫ds/W, the potential of a
 * rod: p·ln((|A| + |B| + L)/(|A| + |B| − L)). Where the weight is kv/cos δ, with δ counted from a unit vector b, the
 * integrand becomes kv·p/(P·b) at the point P, whose divisor is linear along the edge.
 */
final class DirectionWeights {
    /** Below a half turn, so that a sector is the overlap of two half-planes. */
    private static final double WIDEST_SECTOR = Math.toRadians(179);

    private static final double NARROWEST_SHARE = 1e-9;

    /** Round the whole turn, each ending where the next starts. */
    private final Sector[] sectors;

    /** The weight is {@code factor}, divided by the cosine of the angle to {@code ramp} if there is one. */
    private record Sector(
            double startX,
            double startY,
            double factor,
            @Nullable Vec2 ramp) {
        double integral(double fromX, double fromY, double toX, double toY) {
            if (ramp == null) {
                return factor * plainIntegral(fromX, fromY, toX, toY);
            }
            double mean = logarithmicMean(fromX * ramp.x() + fromY * ramp.y(), toX * ramp.x() + toY * ramp.y());
            return factor * (fromX * toY - fromY * toX) / mean;
        }

        /** Positive for a point less than a half turn past the start. */
        double past(double x, double y) {
            return startX * y - startY * x;
        }
    }

    DirectionWeights(CriteriaSettings.Force settings) {
        List<Double> limits = settings.directionLimits();
        double floor = settings.directionFloor();
        double rampWidth = Math.acos(floor);
        double closing = limits.get(0) + Angles.TURN;
        double fullFrom = Math.min(limits.get(1) + rampWidth, limits.get(2));
        double fullTo = Math.max(closing - rampWidth, limits.get(3));
        List<Sector> starts = new ArrayList<>();
        add(starts, limits.get(0), limits.get(1), floor, null);
        add(starts, limits.get(1), fullFrom, floor, Vec2.unit(limits.get(1)));
        add(starts, fullFrom, fullTo, 1, null);
        add(starts, fullTo, closing, floor, Vec2.unit(closing));
        sectors = starts.toArray(new Sector[0]);
    }

    /** ∫W dθ round a hodograph. */
    static double plainIntegral(ForcePolygon polygon) {
        double sum = 0;
        for (int side = 0; side < polygon.corners(); side++) {
            Vec2 from = polygon.corner(side);
            Vec2 to = polygon.corner(side + 1);
            sum += polygon.isExit(side) ? plainIntegral(from.x(), from.y(), to.x(), to.y()) : 0;
        }
        return sum;
    }

    /** The same between two points of an edge, in anticlockwise order. */
    private static double plainIntegral(double fromX, double fromY, double toX, double toY) {
        double length = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        double radii = Math.sqrt(fromX * fromX + fromY * fromY) + Math.sqrt(toX * toX + toY * toY);
        return length > 0 && radii > length
                ? (fromX * toY - fromY * toX) / length * Math.log((radii + length) / (radii - length))
                : 0;
    }

    /** ∫kw·W dθw round a hodograph, with θw counted from the bucket's axis. */
    double integral(ForcePolygon polygon, Vec2 bucketAxis) {
        double cosine = bucketAxis.x();
        double sine = bucketAxis.y();
        double sum = 0;
        int current = 0;
        double fromX = 0;
        double fromY = 0;
        for (int side = -1; side < polygon.corners(); side++) {
            Vec2 corner = polygon.corner(side + 1);
            double toX = corner.x() * cosine + corner.y() * sine;
            double toY = corner.y() * cosine - corner.x() * sine;
            if (side >= 0 && polygon.isExit(side)) {
                current = sectorOf(fromX, fromY, current);
                // A side runs anticlockwise through less than a half turn, so it leaves each sector where the next
                // starts.
                for (int passed = 0; passed < sectors.length; passed++) {
                    Sector following = sectors[next(current)];
                    double toPast = following.past(toX, toY);
                    double fromPast = Math.min(0, following.past(fromX, fromY));
                    double share = toPast > 0 ? fromPast / (fromPast - toPast) : 1;
                    double endX = fromX + share * (toX - fromX);
                    double endY = fromY + share * (toY - fromY);
                    sum += sectors[current].integral(fromX, fromY, endX, endY);
                    if (toPast <= 0) {
                        break;
                    }
                    fromX = endX;
                    fromY = endY;
                    current = next(current);
                }
            }
            fromX = toX;
            fromY = toY;
        }
        return sum;
    }

    private int sectorOf(double x, double y, int likeliest) {
        int index = likeliest;
        for (int tried = 0; tried < sectors.length; tried++) {
            if (sectors[index].past(x, y) >= 0 && sectors[next(index)].past(x, y) < 0) {
                break;
            }
            index = next(index);
        }
        return index;
    }

    private int next(int sector) {
        return sector + 1 == sectors.length ? 0 : sector + 1;
    }

    private static double logarithmicMean(double first, double last) {
        double ratio = last / first;
        if (!(first > 0 && last > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(ratio - 1) < 1e-6 ? (first + last) / 2 : (last - first) / Math.log(ratio);
    }

    private static void add(List<Sector> starts, double from, double to, double factor, @Nullable Vec2 ramp) {
        int parts = (int) Math.ceil((to - from) / WIDEST_SECTOR - NARROWEST_SHARE);
        for (int part = 0; part < parts; part++) {
            double start = from + part * (to - from) / parts;
            starts.add(new Sector(Math.cos(start), Math.sin(start), factor, ramp));
        }
    }
}
