package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hodograph;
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

    private final List<Sector> sectors = new ArrayList<>();

    /** The weight is {@code factor}, divided by the cosine of the angle to {@code ramp} if there is one. */
    private record Sector(
            Vec2 start, Vec2 end, double factor, @Nullable Vec2 ramp) {}

    DirectionWeights(CriteriaSettings.Force settings) {
        List<Double> limits = settings.directionLimits();
        double floor = settings.directionFloor();
        double rampWidth = Math.acos(floor);
        double closing = limits.get(0) + Angles.TURN;
        double fullFrom = Math.min(limits.get(1) + rampWidth, limits.get(2));
        double fullTo = Math.max(closing - rampWidth, limits.get(3));
        add(limits.get(0), limits.get(1), floor, null);
        add(limits.get(1), fullFrom, floor, Vec2.unit(limits.get(1)));
        add(fullFrom, fullTo, 1, null);
        add(fullTo, closing, floor, Vec2.unit(closing));
    }

    /** ∫W dθ between two points of an edge, in anticlockwise order. */
    static double plainIntegral(Vec2 from, Vec2 to) {
        double length = from.distanceTo(to);
        double radii = from.length() + to.length();
        return length > 0 && radii > length
                ? from.cross(to) / length * Math.log((radii + length) / (radii - length))
                : 0;
    }

    /** ∫kw·W dθw along an edge, with θw counted from the bucket's axis. */
    double integral(Hodograph.Edge edge, Vec2 bucketAxis) {
        Vec2 intoBucket = new Vec2(bucketAxis.x(), -bucketAxis.y());
        Vec2 from = edge.from().rotatedBy(intoBucket);
        Vec2 to = edge.to().rotatedBy(intoBucket);
        double sum = 0;
        for (Sector sector : sectors) {
            sum += integralInside(sector, from, to);
        }
        return sum;
    }

    private static double integralInside(Sector sector, Vec2 from, Vec2 to) {
        double fromPastStart = sector.start.cross(from);
        double toPastStart = sector.start.cross(to);
        double fromPastEnd = sector.end.cross(from);
        double toPastEnd = sector.end.cross(to);
        // An edge runs anticlockwise through less than a half turn, so it can only enter at the start and leave at the
        // end.
        if (Math.max(fromPastStart, toPastStart) <= 0 || Math.min(fromPastEnd, toPastEnd) >= 0) {
            return 0;
        }
        double enters = fromPastStart < 0 ? fromPastStart / (fromPastStart - toPastStart) : 0;
        double leaves = toPastEnd > 0 ? fromPastEnd / (fromPastEnd - toPastEnd) : 1;
        if (enters >= leaves || (toPastStart < 0 && fromPastEnd > 0)) {
            return 0;
        }
        Vec2 span = to.minus(from);
        Vec2 first = from.plus(span.times(enters));
        Vec2 last = from.plus(span.times(leaves));
        return sector.factor
                * (sector.ramp == null
                        ? plainIntegral(first, last)
                        : first.cross(last) / logarithmicMean(first.dot(sector.ramp), last.dot(sector.ramp)));
    }

    private static double logarithmicMean(double first, double last) {
        double ratio = last / first;
        if (!(first > 0 && last > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(ratio - 1) < 1e-6 ? (first + last) / 2 : (last - first) / Math.log(ratio);
    }

    private void add(double from, double to, double factor, @Nullable Vec2 ramp) {
        int parts = factor > 0 ? (int) Math.ceil((to - from) / WIDEST_SECTOR) : 0;
        for (int part = 0; part < parts; part++) {
            double width = (to - from) / parts;
            sectors.add(new Sector(Vec2.unit(from + part * width), Vec2.unit(from + (part + 1) * width), factor, ramp));
        }
    }
}
