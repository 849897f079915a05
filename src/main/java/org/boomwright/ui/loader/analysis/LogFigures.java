package org.boomwright.ui.loader.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Drive;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.loader.analysis.log.LogAnalysis;
import org.boomwright.loader.analysis.log.Reading;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** A field log beside the simulated cycle, which is read by the same balances so that like is compared with like. */
final class LogFigures {
    static final String CAVEAT =
            "The force follows from static balances, so it also holds inertia, pin friction and, unless the log has a"
                    + " payload column, the weight of the load, which near a singular pose shows as a much larger force. A sample counts as digging when the boom is in the study's digging zone,"
                    + " the bucket is off its stop, and the force is above the least digging force.";

    private static final int BINS = 72;
    private static final int MOST_MARKS = 1500;

    private final LogAnalysis logged;
    private final LogAnalysis simulated;
    private final double[] time;

    private final List<Double> limitsInUse;

    LogFigures(FieldLog log, WorkCycle cycle, double leastForce) {
        FieldLog ideal = FieldLog.simulated(cycle);
        logged = new LogAnalysis(cycle.loader(), log, leastForce);
        simulated =
                new LogAnalysis(cycle.loader(), log.has(Channel.PAYLOAD) ? ideal : ideal.withoutPayload(), leastForce);
        time = log.values(Channel.TIME);

        limitsInUse = cycle.loader().study().criteria().force().directionLimits();
    }

    double[] directions() {
        return logged.directions();
    }

    List<Headline> headlines() {
        return List.of(
                new Headline("Length of the log", time[time.length - 1] - time[0], 1, "s"),
                new Headline("All samples", time.length, 0, ""),
                new Headline("Digging samples", (double) logged.count(Reading.DIGGING), 0, ""),
                new Headline("Singular samples", (double) logged.count(Reading.SINGULAR), 0, ""),
                new Headline("Peak digging force", logged.peakDiggingForce() / 1e3, 0, "kN"));
    }

    List<String> remarks() {
        return logged.remarks();
    }

    /** One stretch of the log, since an hour of cycles on one axis shows nothing. */
    List<Plot> plots(Interval shown, double simulationStart) {
        Window window = new Window(shown, simulationStart);
        double lastSimulated = simulationStart
                + simulated.log().values(Channel.TIME)[simulated.log().size() - 1];
        double end = Math.min(shown.max(), Math.ceil(Math.max(time[time.length - 1], lastSimulated)));
        Axis seconds = Axis.of("Time", "s").range(shown.min(), end > shown.min() ? end : shown.max());
        Axis direction = Axis.of("From the line O4–Ow, θw", "°").range(0, 360);
        return List.of(
                Plot.xy("Drive moments", seconds, Axis.of("Moment", "kN·m"))
                        .withSeries(pair(window, "Boom", 0, analysis -> kilo(analysis.moments(Drive.BOOM))))
                        .withSeries(pair(window, "Bucket", 1, analysis -> kilo(analysis.moments(Drive.BUCKET)))),
                Plot.xy("Force on the cutting edge", seconds, Axis.of("Force", "kN"))
                        .withSeries(pair(window, "Forward Wx", 0, analysis -> kilo(analysis.forwardForces())))
                        .withSeries(pair(window, "Upward Wy", 1, analysis -> kilo(analysis.upwardForces())))
                        .with(singular(shown)),
                Plot.xy("Direction of the digging force", seconds, direction)
                        .withSeries(pair(window, "Direction", 0, analysis -> degrees(analysis.directions()))),
                Plot.xy("Angles", seconds, Axis.of("Angle", "°"))
                        .withSeries(pair(window, "Boom", 0, analysis -> angles(analysis, Channel.BOOM_ANGLE)))
                        .withSeries(
                                pair(window, "Bucket floor", 1, analysis -> angles(analysis, Channel.FLOOR_ANGLE))));
    }

    Plot histogram() {
        double from = Math.toDegrees(Angles.positive(limitsInUse.get(2)));
        double to = from + Math.toDegrees(limitsInUse.get(3) - limitsInUse.get(2));
        XyPlot plot = Plot.xy(
                        "How often the digging force points each way",
                        Axis.of("Direction from the line O4–Ow, θw", "°").range(0, 360),
                        Axis.of("Share of digging samples", "%").from(0))
                .with(Series.histogram("Log", degrees(logged.directions()), 0, 360, BINS))
                .with(Series.histogram("Simulated", degrees(simulated.directions()), 0, 360, BINS)
                        .styled(Series.Style.DASHED))
                .with(new Mark.Band("Counts fully in K2", from, Math.min(to, 360)));
        return to > 360 ? plot.with(new Mark.Band("", 0, to - 360)) : plot;
    }

    OutputTable table() {
        return LogTable.table(logged);
    }

    private Series singular(Interval window) {
        double[] all = IntStream.range(0, time.length)
                .filter(sample -> logged.reading(sample) == Reading.SINGULAR)
                .mapToDouble(sample -> time[sample])
                .filter(window::contains)
                .toArray();
        int stride = 1 + all.length / MOST_MARKS;
        double[] shown = IntStream.range(0, all.length)
                .filter(index -> index % stride == 0)
                .mapToDouble(index -> all[index])
                .toArray();
        return Series.points("Singular pose", shown, new double[shown.length]).coloured(3);
    }

    private record Window(Interval shown, double simulationStart) {
        Series line(String name, LogAnalysis analysis, double start, double[] values) {
            double[] times = analysis.log().values(Channel.TIME);
            int[] inside = IntStream.range(0, times.length)
                    .filter(sample -> shown.contains(start + times[sample]))
                    .toArray();
            return Series.line(
                    name,
                    Arrays.stream(inside)
                            .mapToDouble(sample -> start + times[sample])
                            .toArray(),
                    Arrays.stream(inside).mapToDouble(sample -> values[sample]).toArray());
        }
    }

    private List<Series> pair(Window window, String name, int colour, Function<LogAnalysis, double[]> values) {
        return List.of(
                window.line(name, logged, 0, values.apply(logged)).coloured(colour),
                window.line(name + ", simulated", simulated, window.simulationStart, values.apply(simulated))
                        .dashed()
                        .coloured(colour));
    }

    private static double[] angles(LogAnalysis analysis, Channel channel) {
        return degrees(analysis.log().values(channel));
    }

    private static double[] kilo(double[] values) {
        return Arrays.stream(values).map(value -> value / 1e3).toArray();
    }

    private static double[] degrees(double[] values) {
        return Arrays.stream(values).map(Math::toDegrees).toArray();
    }
}
