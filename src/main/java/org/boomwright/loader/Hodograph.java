package org.boomwright.loader;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.forces.ForceLimits;
import org.boomwright.loader.forces.ForcePolygon;

/**
 * The forces on the cutting edge that break no limit in one pose: a convex polygon, in newtons along the side view's x
 * and y. If the weights alone break a limit, the polygon leaves out the origin, and directions that miss it allow no force.
 */
public final class Hodograph {
    private final ForceLimits limits;

    /** The largest force in one direction, and what ends it. */
    public record PossibleForce(double force, Limit limit) {}

    /** A side of the polygon, running anticlockwise. */
    public record Edge(Limit limit, Vec2 from, Vec2 to) {}

    Hodograph(ForceLimits limits) {
        this.limits = limits;
    }

    /** Along a unit vector; see {@link Pose#forceDirection}. */
    public PossibleForce along(Vec2 direction) {
        return limits.along(direction);
    }

    /** The force along a unit vector at which the machine tips; empty if no force in that direction tips it. */
    public OptionalDouble tippingForce(Vec2 direction) {
        return limits.tippingForce(direction);
    }

    /** The sides on which a growing force leaves the polygon, in no particular order. */
    public List<Edge> edges() {
        ForcePolygon polygon = new ForcePolygon().trace(limits);
        return IntStream.range(0, polygon.corners())
                .filter(polygon::isExit)
                .mapToObj(side -> new Edge(polygon.limit(side), polygon.corner(side), polygon.corner(side + 1)))
                .toList();
    }
}
