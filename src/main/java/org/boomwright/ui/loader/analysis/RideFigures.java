package org.boomwright.ui.loader.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.Drive;
import org.boomwright.loader.ride.Coordinate;
import org.boomwright.loader.ride.Excitation;
import org.boomwright.loader.ride.Mode;
import org.boomwright.loader.ride.RideModel;
import org.boomwright.loader.ride.RideResponse;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;

/** The ride of one variant in one pose, under one excitation. */
final class RideFigures {
    static final String CAVEAT =
            "Simulated with a linear model of small motions about the chosen pose. The summed heave is K6"
                    + " in the carry pose with a full bucket, the rising boom and elastic cylinders.";

    private final RideResponse response;
    private final List<Mode> modes;
    private final RideModel model;

    RideFigures(RideModel model, Excitation excitation, boolean rigidCylinders) {
        this.model = model;
        response = model.response(excitation, rigidCylinders);
        modes = model.modes(rigidCylinders);
    }

    List<Headline> headlines() {
        return List.of(
                new Headline("Rear axle, summed heave", response.area(Coordinate.REAR_AXLE), 5, "m·s"),
                new Headline("Rear axle, peak", response.peak(Coordinate.REAR_AXLE) * 1e3, 1, "mm"),
                new Headline("Front axle, peak", response.peak(Coordinate.FRONT_AXLE) * 1e3, 1, "mm"),
                new Headline("Lowest frequency", modes.get(0).frequency(), 2, "Hz"),
                new Headline("Boom oil spring", model.oilStiffness(Drive.BOOM) / 1e6, 1, "MN/m"),
                new Headline("Bucket oil spring", model.oilStiffness(Drive.BUCKET) / 1e6, 1, "MN/m"));
    }

    List<Plot> plots() {
        return Arrays.stream(Coordinate.values())
                .<Plot>map(coordinate -> Plot.xy(
                                coordinate.plainName(),
                                Axis.of("Time", "s"),
                                Axis.of(isHeave(coordinate) ? "Heave" : "Change of angle", unit(coordinate)))
                        .with(new Mark.Band("Excited", 0, Math.min(response.forcedTime(), response.duration())))
                        .with(Series.line(coordinate.plainName(), response.times(), shown(coordinate))
                                .coloured(coordinate.ordinal())))
                .toList();
    }

    OutputTable modes() {
        return OutputTable.over("Natural frequencies", modes)
                .column("Mode", mode -> modes.indexOf(mode) + 1)
                .column("Frequency (Hz)", mode -> Cells.fixed(mode.frequency(), 2))
                .column("Damping (% of critical)", mode -> Cells.fixed(100 * mode.dampingRatio(), 1))
                .column("Main spring", mode -> mode.dominant().plainName())
                .build();
    }

    OutputTable history() {
        double[] times = response.times();
        OutputTable.Builder<Integer> table = OutputTable.over(
                        "Simulated ride",
                        IntStream.range(0, times.length).boxed().toList())
                .column("Time (s)", index -> times[index]);
        for (Coordinate coordinate : Coordinate.values()) {
            double[] values = shown(coordinate);
            table.column(coordinate.plainName() + " (" + unit(coordinate) + ")", index -> values[index]);
        }
        return table.build();
    }

    private double[] shown(Coordinate coordinate) {
        return Arrays.stream(response.values(coordinate))
                .map(value -> isHeave(coordinate) ? value * 1e3 : Math.toDegrees(value))
                .toArray();
    }

    private static String unit(Coordinate coordinate) {
        return isHeave(coordinate) ? "mm" : "°";
    }

    private static boolean isHeave(Coordinate coordinate) {
        return coordinate == Coordinate.REAR_AXLE || coordinate == Coordinate.FRONT_AXLE;
    }
}
