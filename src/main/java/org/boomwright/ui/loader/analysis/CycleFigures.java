package org.boomwright.ui.loader.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Gravity;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** The figures of one simulated work cycle. */
final class CycleFigures {
    static final String CAVEAT =
            "Simulated, with the motion prescribed, rigid tyres and no rolling resistance. Friction is computed"
                    + " from the forces but not added to them. ";

    private final WorkCycle cycle;
    private final Loader loader;
    private final List<CycleSample> samples;

    CycleFigures(WorkCycle cycle) {
        this.cycle = cycle;
        loader = cycle.loader();
        samples = cycle.samples();
    }

    List<Headline> headlines() {
        return List.of(
                new Headline(
                        "Peak digging force", peak(sample -> sample.resistance().length()) / 1e3, 0, "kN"),
                new Headline("Peak boom moment", peak(sample -> sample.moment(Drive.BOOM)) / 1e3, 0, "kN·m"),
                new Headline("Peak bucket moment", peak(sample -> sample.moment(Drive.BUCKET)) / 1e3, 0, "kN·m"),
                new Headline("Peak oil demand", 100 * peak(this::oilDemand), 0, "% of pump"),
                new Headline("Cylinder work", cycle.suppliedEnergy() / 1e3, 1, "kJ"),
                new Headline("Recoverable energy", cycle.recoverableEnergy() / 1e3, 1, "kJ"),
                new Headline("Lost to friction", cycle.integral(CycleSample::friction) / 1e3, 1, "kJ"));
    }

    /** Where the prescribed motion asks for more than the machine has. */
    List<String> remarks() {
        double beyond = cycle.integral(sample -> sample.beyondLimits() ? 1 : 0);
        return beyond == 0
                ? List.of()
                : List.of("For " + Numbers.fixed(beyond, 1)
                        + " s the pile resists with more than the machine's possible force."
                        + " A computed resistance is capped there; an imported one is applied as it stands.");
    }

    /** As a share of what the pump gives at that pressure. Above 1, a real machine would be slower than this cycle. */
    private double oilDemand(CycleSample sample) {
        double pressure = Math.max(drivingPressure(sample, Drive.BOOM), drivingPressure(sample, Drive.BUCKET));
        return (Math.abs(cycle.flow(sample, Drive.BOOM)) + Math.abs(cycle.flow(sample, Drive.BUCKET)))
                / loader.study().hydraulics().pump().flow(pressure);
    }

    List<Plot> plots() {
        return List.of(
                perDrive("Drive moments", "Moment", "kN·m", (sample, drive) -> sample.moment(drive) / 1e3)
                        .withSeries(Arrays.stream(Drive.values())
                                .map(drive -> line(
                                                drive.plainName() + ", static",
                                                sample -> sample.staticMoment(drive) / 1e3)
                                        .dashed()
                                        .coloured(drive.ordinal()))
                                .toList()),
                overTime("Resistance of the pile", "Force", "kN")
                        .with(line("Forward, Wx", sample -> sample.resistance().x() / 1e3))
                        .with(line("Upward, Wy", sample -> sample.resistance().y() / 1e3))
                        .with(line("Payload's weight", sample -> -sample.payload() * Gravity.G / 1e3)
                                .dashed()),
                perDrive(
                                "Cylinder pressures, piston side positive",
                                "Pressure",
                                "MPa",
                                (sample, drive) -> pressure(sample, drive) / 1e6)
                        .with(new Mark.Horizontal(
                                "Working pressure", loader.study().hydraulics().workingPressure() / 1e6)),
                overTime("Pin forces", "Force", "kN")
                        .withSeries(JointGroup.of(loader).stream()
                                .map(group -> line(
                                        group.name(), sample -> sample.forces().at(group.pin()) / 1e3))
                                .toList()),
                perDrive("Drive power", "Power", "kW", (sample, drive) -> sample.power(drive) / 1e3)
                        .with(line("Driving and steering", sample -> sample.chassisPower() / 1e3)),
                overTime("Friction in the joints", "Power", "kW")
                        .with(line("All joints", sample -> sample.friction() / 1e3)),
                perDrive(
                        "Oil flow, to the piston side positive",
                        "Flow",
                        "l/min",
                        (sample, drive) -> cycle.flow(sample, drive) * 6e4),
                overTime("Motion", "Angle", "°")
                        .withSecondAxis(Axis.of("Travel", "m"))
                        .with(line(
                                "Boom", sample -> Math.toDegrees(sample.pose().boomAngle())))
                        .with(line(
                                "Bucket floor",
                                sample -> Math.toDegrees(sample.pose().floorAngle())))
                        .with(line("Articulation", sample -> Math.toDegrees(sample.articulation())))
                        .with(line("Travel", CycleSample::travel).dashed().onSecondAxis()));
    }

    OutputTable table() {
        OutputTable.Builder<CycleSample> table = OutputTable.over("Simulated work cycle", samples)
                .column("t_s", CycleSample::time)
                .column("travel_m", CycleSample::travel)
                .column("articulation_deg", sample -> Math.toDegrees(sample.articulation()))
                .column("boom_angle_deg", sample -> Math.toDegrees(sample.pose().boomAngle()))
                .column(
                        "floor_angle_deg",
                        sample -> Math.toDegrees(sample.pose().floorAngle()))
                .column("payload_kg", CycleSample::payload)
                .column("Wx_kN", sample -> sample.resistance().x() / 1e3)
                .column("Wy_kN", sample -> sample.resistance().y() / 1e3);
        for (Drive drive : Drive.values()) {
            String name = drive.name().toLowerCase(Locale.ROOT);
            table.column(name + "_moment_kNm", sample -> sample.moment(drive) / 1e3)
                    .column(name + "_static_moment_kNm", sample -> sample.staticMoment(drive) / 1e3)
                    .column(name + "_force_kN", sample -> sample.forces().drive(drive) / 1e3)
                    .column(name + "_piston_MPa", sample -> loader.pistonPressure(drive, sample.forces()) / 1e6)
                    .column(name + "_rod_MPa", sample -> loader.rodPressure(drive, sample.forces()) / 1e6)
                    .column(name + "_flow_l_min", sample -> cycle.flow(sample, drive) * 6e4)
                    .column(name + "_power_kW", sample -> sample.power(drive) / 1e3);
        }
        loader.design()
                .linkage()
                .type()
                .joints()
                .forEach(pin -> table.column(
                        pin.symbol() + "_kN", sample -> sample.forces().at(pin) / 1e3));
        return table.column("friction_kW", sample -> sample.friction() / 1e3)
                .column("traction_kN", sample -> sample.traction() / 1e3)
                .column("steering_kNm", sample -> sample.steering() / 1e3)
                .build();
    }

    private double pressure(CycleSample sample, Drive drive) {
        return loader.pistonPressure(drive, sample.forces()) - loader.rodPressure(drive, sample.forces());
    }

    private double drivingPressure(CycleSample sample, Drive drive) {
        // A cylinder that only holds its load, to within rounding, asks nothing of the pump.
        return sample.power(drive) > 1 ? Math.abs(pressure(sample, drive)) : 0;
    }

    private double peak(ToDoubleFunction<CycleSample> value) {
        return samples.stream().mapToDouble(value).map(Math::abs).max().orElseThrow();
    }

    private XyPlot perDrive(String title, String quantity, String unit, ToDoubleBiFunction<CycleSample, Drive> value) {
        return overTime(title, quantity, unit)
                .withSeries(Arrays.stream(Drive.values())
                        .map(drive -> line(drive.plainName(), sample -> value.applyAsDouble(sample, drive)))
                        .toList());
    }

    private XyPlot overTime(String title, String quantity, String unit) {
        return Plot.xy(title, Axis.of("Time", "s").range(0, cycle.duration()), Axis.of(quantity, unit))
                .withMarks(cycle.stages().stream()
                        .<Mark>map(stage -> new Mark.Band(
                                stage.name(), stage.time().min(), stage.time().max()))
                        .toList());
    }

    private Series line(String name, ToDoubleFunction<CycleSample> value) {
        return Series.line(name, samples, CycleSample::time, value);
    }
}
