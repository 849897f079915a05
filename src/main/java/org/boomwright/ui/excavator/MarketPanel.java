package org.boomwright.ui.excavator;

import com.vaadin.flow.component.Component;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;

/** The task beside the slewing torque and speed of production machines. */
final class MarketPanel extends Panel {
    private static final double SIMILAR_MASS = 0.15;
    private static final double FAR = 1.25;
    private static final List<ExcavatorExamples.SurveyedMachine> SURVEY = ExcavatorExamples.marketSurvey();

    MarketPanel(ExcavatorStudy study) {
        super("Production machines");
        double mass = study.machine().mass();
        add(
                Layouts.hint("Makers' figures for " + SURVEY.size()
                        + " machines, as surveyed by Jovanović (2018). Not every maker gives both."),
                Layouts.columns(
                        chart(
                                Axis.of("Operating mass", "t").from(0),
                                Axis.of("Slewing torque", "kN·m").from(0),
                                ExcavatorExamples.SurveyedMachine::slewTorque,
                                1e3,
                                mass,
                                study.task().torque()),
                        chart(
                                Axis.of("Operating mass", "t").logarithmic(),
                                Axis.of("Slewing speed", "rpm").from(0),
                                ExcavatorExamples.SurveyedMachine::slewSpeed,
                                Math.PI / 30,
                                mass,
                                study.task().speed())));
    }

    /** A torque beside those of production machines of about the same mass; a warning if it is far from them. */
    static Component comparison(double mass, double torque) {
        DoubleSummaryStatistics usual = SURVEY.stream()
                .filter(machine -> Math.abs(machine.mass() / mass - 1) <= SIMILAR_MASS)
                .flatMapToDouble(machine -> machine.slewTorque().stream())
                .summaryStatistics();
        if (usual.getCount() == 0) {
            return Layouts.hint("The survey has no production machine of this mass to compare with.");
        }
        String range = "Production machines of about this mass have " + Numbers.plain(usual.getMin() / 1e3)
                + (usual.getMax() > usual.getMin() ? " to " + Numbers.plain(usual.getMax() / 1e3) : "") + " kN·m.";
        if (torque > FAR * usual.getMax()) {
            return new Notice(Tone.WARNING, range + " This cycle slews much harder: check its timing.");
        }
        return FAR * torque < usual.getMin()
                ? new Notice(
                        Tone.WARNING,
                        range + " This cycle slews much more gently, so a drive sized for it may be too weak.")
                : Layouts.hint(range);
    }

    private static Chart chart(
            Axis massAxis,
            Axis axis,
            Function<ExcavatorExamples.SurveyedMachine, OptionalDouble> value,
            double unit,
            double mass,
            double required) {
        List<ExcavatorExamples.SurveyedMachine> given = SURVEY.stream()
                .filter(machine -> value.apply(machine).isPresent())
                .toList();
        return new Chart(Plot.xy(axis.name() + " against mass", massAxis, axis)
                .with(Series.points(
                                "Production machines",
                                given,
                                machine -> machine.mass() / 1e3,
                                machine -> value.apply(machine).orElseThrow() / unit)
                        .labelled(given.stream()
                                .map(ExcavatorExamples.SurveyedMachine::name)
                                .toList()))
                .with(Series.points("This task", new double[] {mass / 1e3}, new double[] {required / unit})
                        .emphasised()));
    }
}
