package org.boomwright.loader.analysis.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns measured directions of the digging force into the direction limits of K2. */
public final class DirectionLimits {
    public static final int COVERED_PERCENT = 90;
    public static final int FEWEST_SAMPLES = 25;

    private static final int TURN = 360;

    private DirectionLimits() {}

    /**
     * θw1…θw4 in whole degrees. The last two bound the shortest arc that holds {@link #COVERED_PERCENT} of the
     * directions; the first two lie where the weight has faded from there to its floor.
     *
     * @param directions in radians from 0 to 2π; NaN is passed over
     * @return empty if there are too few directions
     */
    public static Optional<List<Integer>> from(double[] directions, double directionFloor) {
        int[] counts = new int[TURN];
        Arrays.stream(directions)
                .filter(Double::isFinite)
                .forEach(direction -> counts[(int) Math.toDegrees(direction) % TURN]++);
        int total = Arrays.stream(counts).sum();
        if (total < FEWEST_SAMPLES) {
            return Optional.empty();
        }
        int bestStart = 0;
        int bestWidth = TURN;
        for (int start = 0; start < TURN; start++) {
            int width = 0;
            for (long covered = 0; 100 * covered < (long) COVERED_PERCENT * total; width++) {
                covered += counts[(start + width) % TURN];
            }
            if (width < bestWidth) {
                bestStart = start;
                bestWidth = width;
            }
        }
        int end = bestStart + bestWidth;
        int fade = Math.min((int) Math.ceil(Math.toDegrees(Math.acos(directionFloor))), (TURN - bestWidth) / 2);
        return Optional.of(List.of(end + fade - TURN, bestStart - fade, bestStart, end));
    }
}
