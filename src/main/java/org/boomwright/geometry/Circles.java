package org.boomwright.geometry;

import java.util.Optional;

/** Where two circles meet, which is where two links pinned at known points can be joined. */
public final class Circles {
    private Circles() {}

    /**
     * The meeting point to the left of the directed line from the first centre to the second. For circles about (0, 0)
     * and (2, 0), both of radius √2, that is (1, 1).
     */
    public static Optional<Vec2> meetLeft(Vec2 first, double firstRadius, Vec2 second, double secondRadius) {
        return meet(first, firstRadius, second, secondRadius, 1);
    }

    /** The meeting point to the right of the directed line from the first centre to the second. */
    public static Optional<Vec2> meetRight(Vec2 first, double firstRadius, Vec2 second, double secondRadius) {
        return meet(first, firstRadius, second, secondRadius, -1);
    }

    private static Optional<Vec2> meet(Vec2 first, double firstRadius, Vec2 second, double secondRadius, int side) {
        Vec2 span = second.minus(first);
        double spanSquared = span.dot(span);
        double firstSquared = firstRadius * firstRadius / spanSquared;
        double along = (1 + firstSquared - secondRadius * secondRadius / spanSquared) / 2;
        double acrossSquared = firstSquared - along * along;
        // Concentric circles give NaN, which fails this comparison too.
        return acrossSquared >= 0
                ? Optional.of(first.plus(span.rotatedBy(new Vec2(along, side * Math.sqrt(acrossSquared)))))
                : Optional.empty();
    }

    /** How far the centres can move together or apart before the circles no longer meet; negative once they do not. */
    public static double slack(Vec2 first, double firstRadius, Vec2 second, double secondRadius) {
        double span = first.distanceTo(second);
        return Math.min(firstRadius + secondRadius - span, span - Math.abs(firstRadius - secondRadius));
    }
}
