package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** Round the whole turn, each ending exactly where the next starts. */
    private final Sector[] sectors;

    /** The weight is {@code factor}, divided by the cosine of the angle to {@code ramp} if there is one. */
    private record Sector(
            Vec2 start, Vec2 end, double factor, @Nullable Vec2 ramp) {
        double integral(Vec2 first, Vec2 last) {
            if (factor == 0) {
                return 0;
            }
            return factor * (ramp == null ? plainIntegral(first, last) : first.cross(last) / logarithmicMean(first.dot(ramp), last.dot(ramp)));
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
        sectors = new Sector[starts.size()];
        Arrays.setAll(sectors, index -> {
            Sector sector = starts.get(index);
            return new Sector(sector.start, starts.get((index + 1) % starts.size()).start, sector.factor, sector.ramp);
        });
    }

    /** ∫W dθ round a hodograph. */
    static double plainIntegral(ForcePolygon polygon) {
        double sum = 0;
        for (int side = 0; side < polygon.corners(); side++) {
            sum += polygon.isExit(side) ? plainIntegral(polygon.corner(side), polygon.corner(side + 1)) : 0;
        }
        return sum;
    }

    /** The same between two points of an edge, in anticlockwise order. */
    private static double plainIntegral(Vec2 from, Vec2 to) {
        double length = from.distanceTo(to);
        double radii = from.length() + to.length();
        return length > 0 && radii > length
                ? from.cross(to) / length * Math.log((radii + length) / (radii - length))
                : 0;
    }

    /** ∫kw·W dθw round a hodograph, with θw counted from the bucket's axis. */
    double integral(ForcePolygon polygon, Vec2 bucketAxis) {
        Vec2 intoBucket = new Vec2(bucketAxis.x(), -bucketAxis.y());
        double sum = 0;
        int current = 0;
        for (int side = 0; side < polygon.corners(); side++) {
            if (!polygon.isExit(side)) {
                continue;
            }
            Vec2 from = polygon.corner(side).rotatedBy(intoBucket);
            Vec2 to = polygon.corner(side + 1).rotatedBy(intoBucket);
            current = sectorOf(from, current);
            // A side runs anticlockwise through less than a half turn, so it leaves each sector at that sector's end.
            double entered = 0;
            for (int passed = 0; passed < sectors.length; passed++) {
                Sector sector = sectors[current];
                double fromPastEnd = sector.end.cross(from);
                double toPastEnd = sector.end.cross(to);
                double leaves = toPastEnd > 0 ? Math.max(entered, fromPastEnd / (fromPastEnd - toPastEnd)) : 1;
                Vec2 span = to.minus(from);
                sum += sector.integral(from.plus(span.times(entered)), from.plus(span.times(leaves)));
                if (leaves >= 1) {
                    break;
                }
                entered = leaves;
                current = next(current);
            }
        }
        return sum;
    }

    private int sectorOf(Vec2 point, int likeliest) {
        int index = likeliest;
        for (int tried = 0; tried < sectors.length; tried++) {
            if (sectors[index].start.cross(point) >= 0 && sectors[index].end.cross(point) < 0) {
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

    /** Adds sectors that have a start but no end yet. */
    private static void add(List<Sector> starts, double from, double to, double factor, @Nullable Vec2 ramp) {
        int parts = (int) Math.ceil((to - from) / WIDEST_SECTOR - NARROWEST_SHARE);
        for (int part = 0; part < parts; part++) {
            Vec2 start = Vec2.unit(from + part * (to - from) / parts);
            starts.add(new Sector(start, start, factor, ramp));
        }
    }
}
