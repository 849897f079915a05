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
import org.boomwright.plot.XyPlot;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** The task beside the slewing torque and speed of production machines. */
final class MarketPanel extends Panel {
    MarketPanel(ExcavatorStudy study) {
        super("Production machines");
        double tonnes = study.machine().mass() / 1e3;
        Axis mass = Axis.of("Operating mass", "t");
        XyPlot torque = Plot.xy(
                        "Slewing torque against mass",
                        mass.from(0),
                        Axis.of("Slewing torque", "kN·m").from(0))
                .with(surveyed(SurveyedMachine::slewTorque, 1e3))
                .with(thisTask(tonnes, study.task().torque() / 1e3));
        XyPlot speed = Plot.xy(
                        "Slewing speed against mass",
                        mass.logarithmic(),
                        Axis.of("Slewing speed", "rpm").from(0))
                .with(surveyed(SurveyedMachine::slewSpeed, RPM))
                .with(thisTask(tonnes, study.task().speed() / RPM));
        add(
                Layouts.hint("Makers' figures for " + SimilarMachines.SURVEY.size()
                        + " machines, as surveyed by Jovanović (2018). Not every maker gives both."),
                Layouts.columns(new Chart(torque), new Chart(speed)));
    }

    private static Series surveyed(Function<SurveyedMachine, OptionalDouble> value, double unit) {
        List<SurveyedMachine> given = SimilarMachines.SURVEY.stream()
                .filter(machine -> value.apply(machine).isPresent())
                .toList();
        return Series.points(
                        "Production machines",
                        given,
                        machine -> machine.mass() / 1e3,
                        machine -> value.apply(machine).orElseThrow() / unit)
                .labelled(given.stream().map(SurveyedMachine::name).toList());
    }

    private static Series thisTask(double tonnes, double required) {
        return Series.points("This task", new double[] {tonnes}, new double[] {required})
                .emphasised();
    }
}
