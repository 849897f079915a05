package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.geometry.Interval;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;

/** What is doubtful about a machine whatever its linkage, in sentences for the designer. */
public final class Cautions {
    /** The 15 t example's rear frame has its centre this share of the wheelbase behind the rear axle. */
    private static final double USUAL_OVERHANG = 0.105 / 3.03;

    private Cautions() {}

    public static List<String> about(LoaderStudy study) {
        List<String> cautions = new ArrayList<>();
        MachineFigures figures = new MachineFigures(study);
        double rated = figures.ratedLoad().orElse(Double.POSITIVE_INFINITY);
        if (study.payload() > rated) {
            cautions.add("A full bucket weighs " + Numbers.fixed(study.payload(), 0)
                    + " kg, more than the rated load of " + Numbers.fixed(rated, 0)
                    + " kg. The loader may tip: choose a smaller bucket or a lighter material.");
        }
        Interval usual = usualRearFrameCentres(study);
        double shift = study.get(REAR_FRAME_CENTRE_X) - usual.at(0.5);
        if (Math.abs(shift) > usual.width() / 2 + 1e-3) {
            cautions.add("The rear frame’s centre lies " + Numbers.fixed(Math.abs(shift), 2) + " m "
                    + (shift > 0 ? "ahead of" : "behind") + " its usual place, over a quarter of the wheelbase. Check"
                    + " the tipping load and the masses of boom and bucket.");
        }
        aboutPump(study).ifPresent(cautions::add);
        return cautions;
    }

    /** Present if the lift time is checked and the pump looks too small for it. */
    public static Optional<String> aboutPump(LoaderStudy study) {
        double needed = new MachineFigures(study).pumpPowerNeeded();
        double liftTime = study.get(LIFT_TIME);
        double allowed = liftTime + study.find(LIFT_TIME_TOLERANCE).orElse(Double.POSITIVE_INFINITY);
        return study.get(PUMP_POWER) * allowed >= needed * liftTime
                ? Optional.empty()
                : Optional.of("A lift in " + Numbers.plain(liftTime) + " s takes a pump of "
                        + Numbers.significant(needed / 1e3, 2) + " kW or more, and this one has "
                        + Numbers.plain(study.get(PUMP_POWER) / 1e3)
                        + " kW, so few linkages will be quick enough, or none.");
    }

    /** Within a quarter of the wheelbase of where the example has it. */
    public static Interval usualRearFrameCentres(LoaderStudy study) {
        double wheelbase = study.machine().wheelbase();
        double usual = study.get(REAR_AXLE_X) - USUAL_OVERHANG * wheelbase;
        return new Interval(usual - wheelbase / 4, usual + wheelbase / 4);
    }
}
