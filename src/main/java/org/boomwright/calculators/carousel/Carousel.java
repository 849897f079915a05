package org.boomwright.calculators.carousel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.calculators.Graph;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Vec2;

/**
 * A shelf on two arms pinned to a chain that rises on the right and turns over a sprocket at the origin. A position is
 * that of the trailing pin C, in pitches along the chain from where the chain meets the sprocket.
 *
 * @param span the pitches between the arms' pins
 * @param roller the guide roller's offset from the shelf's pivot
 */
record Carousel(double pitch, int teeth, int span, double leadingArm, double trailingArm, Vec2 roller) {
    private static final int FINE_STEPS = 100;

    double radius() {
        return pitch / (2 * Math.sin(Math.PI / teeth));
    }

    /** Two pitches before the shelf starts to turn. */
    int firstPosition() {
        return -span - 2;
    }

    /** Two pitches after it has finished. */
    int lastPosition() {
        return (teeth + 1) / 2 + 2;
    }

    List<Double> finePositions() {
        return Graph.steps(firstPosition(), lastPosition(), FINE_STEPS * (lastPosition() - firstPosition()));
    }

    Vec2 chainPin(double position) {
        if (position < 0) {
            return new Vec2(radius(), position * pitch);
        }
        double turn = teeth / 2.0;
        return position <= turn
                ? Vec2.polar(radius(), 2 * Math.PI * position / teeth)
                : new Vec2(-radius(), (turn - position) * pitch);
    }

    double pinDistance(double position) {
        return chainPin(position).distanceTo(chainPin(position + span));
    }

    boolean assembles(double position) {
        return Circles.slack(chainPin(position), trailingArm, chainPin(position + span), leadingArm) > 0
                && meeting(position).isPresent();
    }

    /** The shelf's pivot B, outside the chain's loop. */
    Vec2 pivot(double position) {
        return meeting(position).orElseThrow();
    }

    private Optional<Vec2> meeting(double position) {
        return Circles.meetRight(chainPin(position), trailingArm, chainPin(position + span), leadingArm);
    }

    /** The shelf stays level, so the roller's track is the pivot's path shifted. */
    Vec2 track(double position) {
        return pivot(position).plus(roller);
    }

    /** The shelf's travel over the next pitch, in pitches: its speed over the chain's. */
    Vec2 step(int position) {
        return pivot(position + 1.0).minus(pivot(position)).times(1 / pitch);
    }

    /** The shelf's highest vertical speed over the chain's, which steps of a whole pitch smooth over. */
    double steepestRise() {
        double[] heights = finePositions().stream()
                .mapToDouble(position -> pivot(position).y())
                .toArray();
        return IntStream.range(1, heights.length)
                .mapToDouble(step -> Math.abs(heights[step] - heights[step - 1]) * FINE_STEPS / pitch)
                .max()
                .orElseThrow();
    }

    double acceleration(int position, double chainSpeed) {
        double change = step(position).minus(step(position - 1)).length();
        // On the straights the two steps differ by rounding alone.
        return change < 1e-10 ? 0 : change * chainSpeed * chainSpeed / pitch;
    }
}
