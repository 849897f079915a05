package org.boomwright.ui.loader.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Gravity;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** The plots and the table of one simulated work cycle. */
final class CycleFigures {
    private final WorkCycle cycle;
    private final Loader loader;
    private final List<CycleSample> samples;

    CycleFigures(WorkCycle cycle) {
        this.cycle = cycle;
        loader = cycle.loader();
        samples = cycle.samples();
    }

    /** For a cycle in grains: its loads beside the equation's, both with the payload, take the place of the resistance. */
    List<Plot> plotsBeside(WorkCycle equation) {
        CycleFigures other = new CycleFigures(equation);
        return plots(overTime("Load on the bucket, payload included", "Force", "kN", true)
                .with(line("Grains, forward", CycleFigures::forward))
                .with(line("Grains, upward", CycleFigures::upwardWithPayload))
                .with(other.line("Equation, forward", CycleFigures::forward)
                        .dashed()
                        .coloured(0))
                .with(other.line("Equation, upward", CycleFigures::upwardWithPayload)
                        .dashed()
                        .coloured(1)));
    }

    private static double forward(CycleSample sample) {
        return sample.resistance().x() / 1e3;
    }

    private static double upwardWithPayload(CycleSample sample) {
        return (sample.resistance().y() - sample.payload() * Gravity.G) / 1e3;
    }

    List<Plot> plots() {
        return plots(overTime("Resistance of the pile", "Force", "kN", true)
                .with(line("Forward, Wx", CycleFigures::forward))
                .with(line("Upward, Wy", sample -> sample.resistance().y() / 1e3))
                .with(line("Payload's weight", sample -> -sample.payload() * Gravity.G / 1e3)
                        .dashed()));
    }

    private List<Plot> plots(XyPlot resistance) {
        XyPlot moments = perDrive("Drive moments", "Moment", "kN·m", (sample, drive) -> sample.moment(drive) / 1e3);
        for (Drive drive : Drive.values()) {
            Series atRest = line(drive.plainName() + ", static", sample -> sample.staticMoment(drive) / 1e3);
            moments = moments.with(atRest.dashed().coloured(drive.ordinal()));
        }
        List<Series> pinForces = JointGroup.of(loader).stream()
                .map(group -> line(group.name(), sample -> sample.forces().at(group.pin()) / 1e3))
                .toList();
        double workingPressure = loader.study().hydraulics().workingPressure();
        return List.of(
                // The line at zero makes room above it for the stages' names.
                resistance.with(new Mark.Horizontal("", 0)),
                moments,
                perDrive("Cylinder pressures, piston side positive", "Pressure", "MPa", this::megapascals)
                        .with(new Mark.Horizontal("Working pressure", workingPressure / 1e6)),
                overTime("Pin forces", "Force", "kN").withSeries(pinForces),
                perDrive("Drive power", "Power", "kW", (sample, drive) -> sample.power(drive) / 1e3)
                        .with(line("Driving and steering", sample -> sample.chassisPower() / 1e3)),
                overTime("Friction in the joints", "Power", "kW")
                        .with(line("All joints", sample -> sample.friction() / 1e3)),
                perDrive("Oil flow, to the piston side positive", "Flow", "l/min", this::litresPerMinute),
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
                .column("Wx_kN", CycleFigures::forward)
                .column("Wy_kN", sample -> sample.resistance().y() / 1e3);
        for (Drive drive : Drive.values()) {
            String name = drive.name().toLowerCase(Locale.ROOT);
            table.column(name + "_moment_kNm", sample -> sample.moment(drive) / 1e3)
                    .column(name + "_static_moment_kNm", sample -> sample.staticMoment(drive) / 1e3)
                    .column(name + "_force_kN", sample -> sample.forces().drive(drive) / 1e3)
                    .column(name + "_piston_MPa", sample -> loader.pistonPressure(drive, sample.forces()) / 1e6)
                    .column(name + "_rod_MPa", sample -> loader.rodPressure(drive, sample.forces()) / 1e6)
                    .column(name + "_flow_l_min", sample -> litresPerMinute(sample, drive))
                    .column(name + "_power_kW", sample -> sample.power(drive) / 1e3);
        }
        for (Joint pin : loader.design().linkage().type().joints()) {
            table.column(pin.symbol() + "_kN", sample -> sample.forces().at(pin) / 1e3);
        }
        return table.column("friction_kW", sample -> sample.friction() / 1e3)
                .column("traction_kN", sample -> sample.traction() / 1e3)
                .column("steering_kNm", sample -> sample.steering() / 1e3)
                .build();
    }

    private double megapascals(CycleSample sample, Drive drive) {
        return (loader.pistonPressure(drive, sample.forces()) - loader.rodPressure(drive, sample.forces())) / 1e6;
    }

    private double litresPerMinute(CycleSample sample, Drive drive) {
        return cycle.flow(sample, drive) * 6e4;
    }

    private XyPlot perDrive(String title, String quantity, String unit, ToDoubleBiFunction<CycleSample, Drive> value) {
        return overTime(title, quantity, unit)
                .withSeries(Arrays.stream(Drive.values())
                        .map(drive -> line(drive.plainName(), sample -> value.applyAsDouble(sample, drive)))
                        .toList());
    }

    private XyPlot overTime(String title, String quantity, String unit) {
        return overTime(title, quantity, unit, false);
    }

    /** Only the first plot names the stages, as curves and limit lines run along the top of the others. */
    private XyPlot overTime(String title, String quantity, String unit, boolean named) {
        return Plot.xy(title, Axis.of("Time", "s").range(0, Math.ceil(cycle.duration())), Axis.of(quantity, unit))
                .withMarks(cycle.stages().stream()
                        .<Mark>map(stage -> new Mark.Band(
                                named ? shortName(stage.name()) : "",
                                stage.time().min(),
                                stage.time().max()))
                        .toList());
    }

    static String shortName(String stage) {
        return stage.replace("Forward, lifting", "Lift");
    }

    private Series line(String name, ToDoubleFunction<CycleSample> value) {
        return Series.line(name, samples, CycleSample::time, value);
    }
}
