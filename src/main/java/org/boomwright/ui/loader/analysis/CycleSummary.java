package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.pace.Course;

/**
 * The few numbers and warnings that sum up a work cycle.
 *
 * @param prescribed whether the motion ignores the machine's limits
 */
record CycleSummary(WorkCycle cycle, boolean prescribed) {
    /** A share of the pump up to which an excess is only rounding. */
    private static final double WHOLE_PUMP = 1.005;

    /** Shorter checks are not worth a warning. */
    private static final double NOTABLE_TIME = 0.1;

    /** A cycle that stalled has no time, fill or output. */
    List<Headline> headlines() {
        Course course = cycle.course();
        List<Headline> headlines = new ArrayList<>();
        if (course.stall().isEmpty()) {
            headlines.add(new Headline(
                    "Round trip, with " + Numbers.plain(course.wayBack()) + " s back",
                    course.duration() + course.wayBack(),
                    1,
                    "s"));
            headlines.add(new Headline("Output", 3.6 * course.output(), 0, "t/h"));
            headlines.add(new Headline("Fill factor", fill(), 2, ""));
        }
        headlines.add(new Headline(
                "Peak digging force", peak(sample -> sample.resistance().length()) / 1e3, 0, "kN"));
        headlines.add(new Headline("Peak oil demand", 100 * peak(cycle::oilDemand), 0, "% of pump"));
        return headlines;
    }

    List<Headline> details() {
        return List.of(
                new Headline("Lift time", cycle.course().liftTime(), 1, "s"),
                new Headline("Peak boom moment", peak(sample -> sample.moment(Drive.BOOM)) / 1e3, 0, "kN·m"),
                new Headline("Peak bucket moment", peak(sample -> sample.moment(Drive.BUCKET)) / 1e3, 0, "kN·m"),
                new Headline("Cylinder work", cycle.suppliedEnergy() / 1e3, 1, "kJ"),
                new Headline("Recoverable energy", cycle.recoverableEnergy() / 1e3, 1, "kJ"),
                new Headline("Lost to friction", cycle.integral(CycleSample::friction) / 1e3, 1, "kJ"));
    }

    List<String> remarks() {
        Course course = cycle.course();
        List<String> remarks = new ArrayList<>();
        course.stall().ifPresent(stall -> remarks.add(stall.sentence()));
        if (peak(cycle::oilDemand) > WHOLE_PUMP) {
            remarks.add(
                    "This timing overdraws the pump: it asks for up to "
                            + Numbers.fixed(100 * peak(cycle::oilDemand), 0)
                            + " % of its flow, and for too much during "
                            + seconds(sample -> cycle.oilDemand(sample) > WHOLE_PUMP)
                            + ". The real machine is slower, so time, output and power here flatter it. Let the machine set the pace to see what it can do.");
        }
        String held = course.heldUp().entrySet().stream()
                .filter(limit -> limit.getValue() >= NOTABLE_TIME)
                .map(limit -> limit.getKey().plainName().toLowerCase(Locale.ROOT) + " for "
                        + Numbers.fixed(limit.getValue(), 1) + " s")
                .collect(Collectors.joining("; "));
        if (!held.isEmpty() && course.stall().isEmpty()) {
            remarks.add("The machine works at its limits: " + held + ". That costs " + Numbers.fixed(course.slip(), 2)
                    + " m of the way into the pile.");
        }
        if (cycle.samples().stream().anyMatch(CycleSample::beyondLimits)
                && course.stall().isEmpty()) {
            remarks.add(
                    "For " + seconds(CycleSample::beyondLimits)
                            + (prescribed
                                    ? " the pile resists with more than the machine's possible force. A computed resistance is capped there; an imported one is applied as it stands."
                                    : " the load would tip the machine or open a closed cylinder's valve. The equation's force is capped there; that of grains is shown as it stands."));
        }
        return remarks;
    }

    String caveat() {
        return "Simulated, " + (prescribed ? "with the motion prescribed" : "at the published driving speeds")
                + ", with rigid tyres and no rolling resistance. Friction is computed from the forces but not added to them. Round trip and output include "
                + Numbers.plain(cycle.course().wayBack()) + " s that are assumed for the way back to the pile.";
    }

    private double fill() {
        return cycle.course().filledMass() / cycle.loader().study().payload();
    }

    private String seconds(Predicate<CycleSample> condition) {
        return Numbers.fixed(Math.max(NOTABLE_TIME, cycle.integral(sample -> condition.test(sample) ? 1 : 0)), 1)
                + " s";
    }

    private double peak(ToDoubleFunction<CycleSample> value) {
        return cycle.samples().stream().mapToDouble(value).map(Math::abs).max().orElseThrow();
    }
}
