package org.boomwright.loader.forces;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Limit;

/**
 * The corners of a hodograph, anticlockwise. One object traces pose after pose, which spares a search the memory; so it
 * serves one thread. Side i runs from corner i to corner i + 1.
 */
public final class ForcePolygon {
    private static final int MOST_CORNERS = 2 * ForceLimits.LIMITS.length;
    private static final int OPEN = -1;

    private double[] corners = new double[2 * MOST_CORNERS];
    private double[] nextCorners = new double[2 * MOST_CORNERS];
    private int[] sides = new int[MOST_CORNERS];
    private int[] nextSides = new int[MOST_CORNERS];
    private final double[] excess = new double[MOST_CORNERS];
    private final boolean[] exits = new boolean[ForceLimits.LIMITS.length];
    private int count;

    /** Starts from the strip that adhesion allows, and cuts away what each other limit forbids. */
    public ForcePolygon trace(ForceLimits limits) {
        double traction = limits.bounds[2];
        count = 0;
        add(traction, -ForceLimits.UNBOUNDED, 0);
        add(traction, ForceLimits.UNBOUNDED, OPEN);
        add(-traction, ForceLimits.UNBOUNDED, 1);
        add(-traction, -ForceLimits.UNBOUNDED, OPEN);
        swap();
        for (int bound = 0; bound < exits.length; bound++) {
            exits[bound] = limits.bounds[3 * bound + 2] > 0;
            if (bound > 1) {
                cut(limits.bounds, bound);
            }
        }
        return this;
    }

    public int corners() {
        return count;
    }

    /** The index may be one past the last, which is the first again. */
    public Vec2 corner(int index) {
        int wrapped = index == count ? 0 : index;
        return new Vec2(corners[2 * wrapped], corners[2 * wrapped + 1]);
    }

    /** Whether a limit makes this side. One is open only where no limit ends the force. */
    public boolean isClosed(int side) {
        return sides[side] != OPEN;
    }

    /** Whether a force that grows from nothing leaves the polygon by this side. */
    public boolean isExit(int side) {
        return isClosed(side) && exits[sides[side]];
    }

    public Limit limit(int side) {
        return ForceLimits.LIMITS[sides[side]];
    }

    private void cut(double[] bounds, int bound) {
        double normalX = bounds[3 * bound];
        double normalY = bounds[3 * bound + 1];
        double reserve = bounds[3 * bound + 2];
        int before = count;
        boolean cuts = false;
        for (int index = 0; index < before; index++) {
            excess[index] = normalX * corners[2 * index] + normalY * corners[2 * index + 1] - reserve;
            cuts |= excess[index] > 0;
        }
        if (!cuts) {
            return;
        }
        count = 0;
        for (int from = 0; from < before; from++) {
            int to = from + 1 == before ? 0 : from + 1;
            boolean inside = excess[from] <= 0;
            if (inside) {
                add(corners[2 * from], corners[2 * from + 1], sides[from]);
            }
            if (inside != (excess[to] <= 0)) {
                // From the two lines, since a side's ends may lie too far out to interpolate between.
                boolean open = sides[from] == OPEN;
                double otherX = open ? 0 : bounds[3 * sides[from]];
                double otherY = open ? 1 : bounds[3 * sides[from] + 1];
                double otherReserve = open ? corners[2 * from + 1] : bounds[3 * sides[from] + 2];
                double perCross = 1 / (normalX * otherY - normalY * otherX);
                boolean parallel = Double.isInfinite(perCross);
                add(
                        parallel ? corners[2 * from] : (reserve * otherY - normalY * otherReserve) * perCross,
                        parallel ? corners[2 * from + 1] : (normalX * otherReserve - reserve * otherX) * perCross,
                        inside ? bound : sides[from]);
            }
        }
        swap();
    }

    private void add(double x, double y, int side) {
        nextCorners[2 * count] = x;
        nextCorners[2 * count + 1] = y;
        nextSides[count++] = side;
    }

    private void swap() {
        double[] oldCorners = corners;
        corners = nextCorners;
        nextCorners = oldCorners;
        int[] oldSides = sides;
        sides = nextSides;
        nextSides = oldSides;
    }
}
