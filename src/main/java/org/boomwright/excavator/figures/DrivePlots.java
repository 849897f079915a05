package org.boomwright.excavator.figures;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.DriveVariant;
import org.boomwright.excavator.drive.Hardware;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.Losses;
import org.boomwright.excavator.drive.StopResponse;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** The plots of a drive synthesis, and those that compare a few of its drives. */
public final class DrivePlots {
    private static final String BEYOND = "Beyond a rating";
    private static final double LITRE_PER_MINUTE = 1e-3 / 60;
    private static final int MOST_POINTS = 4000;

    /** A variant in the units of the plot. */
    private record Dot(String label, double speed, double torque) {}

    private DrivePlots() {}

    /** The variants, by pump, inside the window that the task accepts. Those beyond a rating are grey. */
    public static XyPlot window(DriveResult result) {
        DriveTask task = result.task();
        double slow = task.speed() / RPM;
        double fast = slow * task.window().mostSpeed();
        double weak = task.torque() / 1e3;
        double strong = weak * task.window().mostTorque();
        XyPlot plot =
                Plot.xy("Torque against speed", Axis.of("Slewing speed", "rpm"), Axis.of("Slewing torque", "kN·m"));
        int stride = 1 + result.variants().size() / MOST_POINTS;
        Map<String, List<Dot>> byPump = new LinkedHashMap<>();
        for (HardwareSet set : result.sets()) {
            for (int i = 0; i < set.variants().size(); i += stride) {
                DriveVariant variant = set.variants().get(i);
                String pump =
                        variant.withinRatings(task) ? set.hardware().pump().id() : BEYOND;
                String label = set.id() + " at " + Numbers.plain(variant.pressure() / 1e6) + " MPa";
                byPump.computeIfAbsent(pump, unused -> new ArrayList<>())
                        .add(new Dot(label, variant.slewSpeed() / RPM, variant.slewTorque() / 1e3));
            }
        }
        for (Map.Entry<String, List<Dot>> pump : byPump.entrySet()) {
            Series points = Series.points(pump.getKey(), pump.getValue(), Dot::speed, Dot::torque)
                    .labelled(pump.getValue().stream().map(Dot::label).toList());
            plot = plot.with(pump.getKey().equals(BEYOND) ? points.coloured(Palette.MUTED) : points);
        }
        double[] speeds = {slow, fast, fast, slow, slow};
        double[] torques = {weak, weak, strong, strong, weak};
        return plot.with(Series.line("Accepted", speeds, torques).dashed().coloured(Palette.MUTED));
    }

    /** Shows that a small fast motor with a high ratio can stand in for a large one with a low ratio. */
    public static XyPlot motorsAgainstRatios(DriveResult result) {
        XyPlot plot = Plot.xy(
                "Motor size against gear ratio",
                Axis.of("Gear ratio", "").from(0),
                Axis.of("Motor displacement", "cm³").from(0));
        Map<String, List<Hardware>> byGearbox = result.sets().stream()
                .map(HardwareSet::hardware)
                .collect(Collectors.groupingBy(each -> each.gearbox().id(), LinkedHashMap::new, Collectors.toList()));
        List<Series> series = new ArrayList<>();
        byGearbox.forEach((gearbox, hardware) -> {
            List<String> motors =
                    hardware.stream().map(each -> each.motor().id()).toList();
            Series points = Series.points(
                    gearbox, hardware, Hardware::ratio, each -> each.motor().displacement() * 1e6);
            series.add(points.labelled(motors).emphasised());
        });
        return plot.withSeries(series);
    }

    /**
     * A map of motor and gearbox together for each of the sets, and the difference of the first from each other. Sets
     * that differ only in parts that a map does not depend on share one.
     */
    public static List<XyPlot> efficiencies(List<HardwareSet> sets, DriveTask task, Losses losses) {
        List<List<HardwareSet>> groups = List.copyOf(sets.stream()
                .collect(Collectors.groupingBy(
                        set -> set.hardware().motorAndGears(), LinkedHashMap::new, Collectors.toList()))
                .values());
        ToDoubleFunction<HardwareSet> flow = set -> losses.motorFlow(set.workingPoint(task), task) / LITRE_PER_MINUTE;
        ToDoubleFunction<HardwareSet> pressure = set -> (set.workingPoint(task).pressure() - task.backPressure()) / 1e6;
        double[] flows =
                covering(10, 195, 37, sets.stream().mapToDouble(flow).max().orElse(0));
        double[] pressures =
                covering(3, 45, 28, sets.stream().mapToDouble(pressure).max().orElse(0));
        List<XyPlot> maps = new ArrayList<>();
        List<XyPlot> differences = new ArrayList<>();
        for (List<HardwareSet> group : groups) {
            HardwareSet set = group.get(0);
            HardwareSet first = sets.get(0);
            maps.add(map(
                            "Motor and gearbox of "
                                    + group.stream().map(HardwareSet::id).collect(Collectors.joining(" and ")),
                            ColourScale.sequential("Efficiency", "%").range(60, 92),
                            flows,
                            pressures,
                            (p, q) -> losses.unitEfficiency(set.hardware(), p, q))
                    .with(new Mark.Point("Working point", flow.applyAsDouble(set), pressure.applyAsDouble(set))));
            if (!set.equals(first)) {
                differences.add(map(
                        "Efficiency of " + first.id() + " less that of " + set.id(),
                        ColourScale.diverging("Difference", "% points").range(-15, 15),
                        flows,
                        pressures,
                        (p, q) -> losses.unitEfficiency(first.hardware(), p, q)
                                - losses.unitEfficiency(set.hardware(), p, q)));
            }
        }
        maps.addAll(differences);
        return maps;
    }

    /** Until the last drive has brought the platform to rest. */
    public static XyPlot stops(Map<String, StopResponse> byDrive) {
        double longest = byDrive.values().stream()
                .mapToDouble(StopResponse::stoppingTime)
                .max()
                .orElse(1);
        Axis time = Axis.of("Time after the stop", "s");
        XyPlot axes = Plot.xy("Run-on of the platform after a sudden stop", time, Axis.of("Angle run on", "°"));
        return angles(axes, byDrive, 1.3 * longest, StopResponse::angle);
    }

    /** Over the first four swings of the softest drive. */
    public static XyPlot swings(Map<String, StopResponse> byDrive) {
        double slowest = byDrive.values().stream()
                .mapToDouble(StopResponse::frequency)
                .min()
                .orElse(1);
        Axis time = Axis.of("Time after the first standstill", "s");
        XyPlot axes = Plot.xy("Swing that is left", time, Axis.of("Angle from rest", "°"));
        return angles(axes, byDrive, 4 / Math.max(0.4, slowest), StopResponse::swing);
    }

    private static XyPlot angles(
            XyPlot axes,
            Map<String, StopResponse> byDrive,
            double duration,
            ToDoubleBiFunction<StopResponse, Double> angle) {
        List<Series> curves = new ArrayList<>();
        byDrive.forEach((id, stop) -> curves.add(
                Series.curve(id, 0, duration, 600, time -> Math.toDegrees(angle.applyAsDouble(stop, time)))));
        return axes.withSeries(curves);
    }

    /** Even steps over the usual range, stretched where a working point lies beyond it. */
    private static double[] covering(double from, double usualEnd, int steps, double working) {
        double to = Math.max(usualEnd, 1.08 * working);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> from + (to - from) * i / steps)
                .toArray();
    }

    private static XyPlot map(
            String title, ColourScale scale, double[] flows, double[] pressures, DoubleBinaryOperator efficiency) {
        double[][] values = new double[pressures.length][flows.length];
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < flows.length; column++) {
                values[row][column] =
                        100 * efficiency.applyAsDouble(pressures[row] * 1e6, flows[column] * LITRE_PER_MINUTE);
            }
        }
        return Plot.xy(title, Axis.of("Flow into one motor", "l/min"), Axis.of("Pressure difference", "MPa"))
                .with(Heatmap.grid(scale, flows, pressures, values));
    }
}
