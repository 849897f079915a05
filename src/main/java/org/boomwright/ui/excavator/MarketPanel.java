package org.boomwright.ui.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boomwright.files.excavator.ExcavatorExamples.SurveyedMachine;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.cautions.SimilarMachines;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** The task beside the slewing torque and speed of production machines. */
final class MarketPanel extends Panel {
    MarketPanel(ExcavatorStudy study) {
        super("Production machines");
        double mass = study.machine().mass();
        add(
                Layouts.hint("Makers' figures for " + SimilarMachines.SURVEY.size()
                        + " machines, as surveyed by Jovanović (2018). Not every maker gives both."),
                Layouts.columns(
                        chart(
                                Axis.of("Operating mass", "t").from(0),
                                Axis.of("Slewing torque", "kN·m").from(0),
                                SurveyedMachine::slewTorque,
                                1e3,
                                mass,
                                study.task().torque()),
                        chart(
                                Axis.of("Operating mass", "t").logarithmic(),
                                Axis.of("Slewing speed", "rpm").from(0),
                                SurveyedMachine::slewSpeed,
                                RPM,
                                mass,
                                study.task().speed())));
    }

    private static Chart chart(
            Axis massAxis,
            Axis axis,
            Function<SurveyedMachine, OptionalDouble> value,
            double unit,
            double mass,
            double required) {
        List<SurveyedMachine> given = SimilarMachines.SURVEY.stream()
                .filter(machine -> value.apply(machine).isPresent())
                .toList();
        return new Chart(Plot.xy(axis.name() + " against mass", massAxis, axis)
                .with(Series.points(
                                "Production machines",
                                given,
                                machine -> machine.mass() / 1e3,
                                machine -> value.apply(machine).orElseThrow() / unit)
                        .labelled(given.stream().map(SurveyedMachine::name).toList()))
                .with(Series.points("This task", new double[] {mass / 1e3}, new double[] {required / unit})
                        .emphasised()));
    }
}
