package org.boomwright.excavator.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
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
    private static final double RPM = Math.PI / 30;
    private static final double LITRE_PER_MINUTE = 1e-3 / 60;
    private static final int MOST_POINTS = 4000;
    private static final double[] PRESSURES_MPA =
            IntStream.rangeClosed(0, 28).mapToDouble(i -> 3 + 1.5 * i).toArray();
    private static final double[] FLOWS_L_MIN =
            IntStream.rangeClosed(0, 37).mapToDouble(i -> 10 + 5.0 * i).toArray();

    private DrivePlots() {}

    /** The variants, by pump, inside the window that the task accepts. */
    public static XyPlot window(DriveResult result) {
        DriveTask task = result.task();
        double slow = task.speed() / RPM;
        double fast = slow * task.window().mostSpeed();
        double weak = task.torque() / 1e3;
        double strong = weak * task.window().mostTorque();
        XyPlot plot =
                Plot.xy("Torque against speed", Axis.of("Slewing speed", "rpm"), Axis.of("Slewing torque", "kN·m"));
        int stride = 1 + result.variants().size() / MOST_POINTS;
        Map<String, List<HardwareSet>> byPump = result.sets().stream()
                .collect(Collectors.groupingBy(
                        set -> set.hardware().pump().id(), LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<HardwareSet>> pump : byPump.entrySet()) {
            List<DriveVariant> variants = new ArrayList<>();
            List<String> labels = new ArrayList<>();
            for (HardwareSet set : pump.getValue()) {
                for (int i = 0; i < set.variants().size(); i += stride) {
                    variants.add(set.variants().get(i));
                    labels.add(set.id() + " at "
                            + Numbers.plain(set.variants().get(i).pressure() / 1e6) + " MPa");
                }
            }
            plot = plot.with(Series.points(
                            pump.getKey(),
                            variants,
                            variant -> variant.slewSpeed() / RPM,
                            variant -> variant.slewTorque() / 1e3)
                    .labelled(labels));
        }
        return plot.with(Series.line("Accepted", new double[] {slow, fast, fast, slow, slow}, new double[] {
                    weak, weak, strong, strong, weak
                })
                .dashed()
                .coloured(Palette.MUTED));
    }

    /** Shows that a small fast motor with a high ratio can stand in for a large one with a low ratio. */
    public static XyPlot motorsAgainstRatios(DriveResult result) {
        XyPlot plot = Plot.xy(
                "Motor size against gear ratio",
                Axis.of("Gear ratio", "").from(0),
                Axis.of("Motor displacement", "cm³").from(0));
        for (String gearbox : result.sets().stream()
                .map(set -> set.hardware().gearbox().id())
                .distinct()
                .toList()) {
            List<Hardware> hardware = result.sets().stream()
                    .map(HardwareSet::hardware)
                    .filter(each -> each.gearbox().id().equals(gearbox))
                    .toList();
            plot = plot.with(Series.points(
                            gearbox,
                            hardware,
                            Hardware::ratio,
                            each -> each.motor().displacement() * 1e6)
                    .labelled(hardware.stream().map(each -> each.motor().id()).toList())
                    .emphasised());
        }
        return plot;
    }

    /** Of motor and gearbox together, on a scale that all drives share, with the working point marked. */
    public static XyPlot efficiency(HardwareSet set, DriveTask task, Losses losses) {
        XyPlot plot = map(
                "Efficiency of " + set.id() + ": motor and gearbox",
                ColourScale.sequential("Efficiency", "%").range(50, 95),
                (pressure, flow) -> losses.unitEfficiency(set.hardware(), pressure, flow));
        DriveVariant variant = set.mostEfficient();
        double flow = losses.motorFlow(variant, task) / LITRE_PER_MINUTE;
        return plot.with(new Mark.Point("Working point", flow, (variant.pressure() - task.backPressure()) / 1e6));
    }

    public static XyPlot efficiencyDifference(HardwareSet first, HardwareSet second, Losses losses) {
        return map(
                "Efficiency of " + first.id() + " less that of " + second.id(),
                ColourScale.diverging("Difference", "% points").range(-20, 20),
                (pressure, flow) -> losses.unitEfficiency(first.hardware(), pressure, flow)
                        - losses.unitEfficiency(second.hardware(), pressure, flow));
    }

    /** Over the first four swings of the softest drive. */
    public static XyPlot stops(Map<String, StopResponse> byDrive) {
        double slowest = byDrive.values().stream()
                .mapToDouble(StopResponse::frequency)
                .min()
                .orElse(1);
        double duration = 4 / Math.max(0.4, slowest);
        return Plot.xy(
                        "Swing of the platform after a sudden stop",
                        Axis.of("Time after the stop", "s"),
                        Axis.of("Angle past the stop", "°"))
                .withSeries(byDrive.entrySet().stream()
                        .map(drive -> Series.curve(
                                drive.getKey(),
                                0,
                                duration,
                                600,
                                time -> Math.toDegrees(drive.getValue().angle(time))))
                        .toList());
    }

    private static XyPlot map(String title, ColourScale scale, DoubleBinaryOperator efficiency) {
        double[][] values = new double[PRESSURES_MPA.length][FLOWS_L_MIN.length];
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < FLOWS_L_MIN.length; column++) {
                values[row][column] = 100
                        * efficiency.applyAsDouble(PRESSURES_MPA[row] * 1e6, FLOWS_L_MIN[column] * LITRE_PER_MINUTE);
            }
        }
        return Plot.xy(title, Axis.of("Flow into one motor", "l/min"), Axis.of("Pressure difference", "MPa"))
                .with(Heatmap.grid(scale, FLOWS_L_MIN, PRESSURES_MPA, values));
    }
}
