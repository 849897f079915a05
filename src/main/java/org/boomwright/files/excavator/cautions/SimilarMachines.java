package org.boomwright.files.excavator.cautions;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorExamples.SurveyedMachine;
import org.boomwright.input.Numbers;

/** What the surveyed production machines of about one mass have, in kN·m and rpm. */
public final class SimilarMachines {
    public static final List<SurveyedMachine> SURVEY = ExcavatorExamples.marketSurvey();

    private static final double SIMILAR_MASS = 0.15;
    private static final double FAR = 1.25;

    private final DoubleSummaryStatistics torques = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();

    public SimilarMachines(double mass) {
        for (SurveyedMachine machine : SURVEY) {
            if (Math.abs(machine.mass() / mass - 1) <= SIMILAR_MASS) {
                machine.slewTorque().ifPresent(torque -> torques.accept(torque / 1e3));
                machine.slewSpeed().ifPresent(speed -> speeds.accept(speed / RPM));
            }
        }
    }

    /** That of the machine nearest in mass that gives one, in rad/s. */
    public static double usualSpeed(double mass) {
        return SURVEY.stream()
                .filter(machine -> machine.slewSpeed().isPresent())
                .min(Comparator.comparingDouble(machine -> Math.abs(Math.log(machine.mass() / mass))))
                .orElseThrow()
                .slewSpeed()
                .orElseThrow();
    }

    public boolean areMuchStronger(double torque) {
        return torques.getCount() > 0 && FAR * torque / 1e3 < torques.getMin();
    }

    public boolean areMuchWeaker(double torque) {
        return torques.getCount() > 0 && torque / 1e3 > FAR * torques.getMax();
    }

    public String statement() {
        String ranges =
                Stream.concat(range(torques, " kN·m"), range(speeds, " rpm")).collect(Collectors.joining(" and "));
        return ranges.isEmpty()
                ? "The survey has no production machine of this mass to compare with."
                : "Production machines of about this mass have " + ranges + ".";
    }

    private static Stream<String> range(DoubleSummaryStatistics values, String unit) {
        return values.getCount() == 0
                ? Stream.empty()
                : Stream.of(Numbers.plain(values.getMin())
                        + (values.getMax() > values.getMin() ? " to " + Numbers.plain(values.getMax()) : "")
                        + unit);
    }
}
