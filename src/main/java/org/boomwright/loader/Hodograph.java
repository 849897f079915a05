package org.boomwright.loader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.boomwright.geometry.Vec2;

/**
 * The forces on the cutting edge that break no limit in one pose: a convex polygon, in newtons along the side view's x
 * and y. If the weights alone break a limit, the polygon leaves out the origin, and directions that miss it allow no force.
 */
public final class Hodograph {
    /** Closes the polygon in the rare pose where every limit runs the same way. */
    private static final double UNBOUNDED = 1e12;

    private final Bound[] bounds;

    /** Holds while normal · force ≤ reserve. */
    record Bound(Limit limit, Vec2 normal, double reserve) {}

    /** The largest force in one direction, and what ends it. */
    public record PossibleForce(double force, Limit limit) {}

    /** A side of the polygon, running anticlockwise. */
    public record Edge(Limit limit, Vec2 from, Vec2 to) {}

    Hodograph(Bound... bounds) {
        this.bounds = bounds;
    }

    /** Along a unit vector; see {@link Pose#forceDirection}. */
    public PossibleForce along(Vec2 direction) {
        double most = UNBOUNDED;
        double least = 0;
        Limit binding = Limit.ADHESION;
        Limit broken = Limit.ADHESION;
        for (Bound bound : bounds) {
            double rate = bound.normal.dot(direction);
            if (rate <= 0 && bound.reserve < rate * least) {
                least = rate < 0 ? bound.reserve / rate : UNBOUNDED;
                broken = bound.limit;
            } else if (rate > 0 && bound.reserve < rate * most) {
                most = bound.reserve / rate;
                binding = bound.limit;
            }
        }
        return most >= least ? new PossibleForce(most, binding) : new PossibleForce(0, most < 0 ? binding : broken);
    }

    /** The force along a unit vector at which the machine tips; empty if no force in that direction tips it. */
    public OptionalDouble tippingForce(Vec2 direction) {
        return Arrays.stream(bounds)
                .filter(bound -> bound.limit == Limit.TIPPING_FORWARD || bound.limit == Limit.TIPPING_BACKWARD)
                .filter(bound -> bound.normal.dot(direction) > 0)
                .mapToDouble(bound -> Math.max(0, bound.reserve / bound.normal.dot(direction)))
                .min();
    }

    /** The sides on which a growing force leaves the polygon, in no particular order. */
    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>(bounds.length);
        for (int index = 0; index < bounds.length; index++) {
            if (bounds[index].reserve > 0) {
                addEdge(index, edges);
            }
        }
        return edges;
    }

    /** Cuts the line of one bound down to the part that all the others allow. */
    private void addEdge(int index, List<Edge> edges) {
        Bound bound = bounds[index];
        double normalSquared = bound.normal.dot(bound.normal);
        if (normalSquared == 0) {
            return;
        }
        Vec2 foot = bound.normal.times(bound.reserve / normalSquared);
        Vec2 along = bound.normal.perpendicular();
        double end = UNBOUNDED / Math.sqrt(normalSquared);
        double start = -end;
        for (int other = 0; other < bounds.length && start < end; other++) {
            double rate = bounds[other].normal.dot(along);
            double left = bounds[other].reserve - bounds[other].normal.dot(foot);
            if (rate > 0) {
                end = Math.min(end, left / rate);
            } else if (rate < 0) {
                start = Math.max(start, left / rate);
            } else if (other != index && left < 0) {
                return;
            }
        }
        if (start < end) {
            edges.add(new Edge(bound.limit, foot.plus(along.times(start)), foot.plus(along.times(end))));
        }
    }
}
