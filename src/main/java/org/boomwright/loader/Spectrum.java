package org.boomwright.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;

/**
 * The possible force in one direction over the working range, with a full bucket.
 *
 * @param rows from the lowest boom angle to the top; each runs from the dump angle to the rolled-back angle
 */
public record Spectrum(List<List<Point>> rows) {

    /** The force is in newtons, and belongs at {@code pose.ow()}. */
    public record Point(Pose pose, double force, Limit limit) {}

    /** For the direction θw from the line O4–Ow, with at least two values of each angle. */
    public static Spectrum of(Loader loader, double direction, int boomAngles, int floorAngles) {
        WorkingRange range = loader.range();
        List<List<Point>> rows = new ArrayList<>();
        for (int row = 0; row < boomAngles; row++) {
            double boomAngle = range.keyPoses().lift().at(row / (boomAngles - 1.0));
            Interval swing = range.floorAngles(boomAngle);
            rows.add(IntStream.range(0, floorAngles)
                    .mapToObj(column ->
                            point(loader, range.pose(boomAngle, swing.at(column / (floorAngles - 1.0))), direction))
                    .toList());
        }
        return new Spectrum(List.copyOf(rows));
    }

    private static Point point(Loader loader, Pose pose, double direction) {
        Hodograph.PossibleForce possible =
                loader.hodograph(pose, loader.study().payload()).along(pose.forceDirection(direction));
        return new Point(pose, possible.force(), possible.limit());
    }
}
