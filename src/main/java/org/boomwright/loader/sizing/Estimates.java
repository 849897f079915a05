package org.boomwright.loader.sizing;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.OptionalDouble;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.Rounding;

/**
 * The dimensions and the tipping load of a usual loader of some mass. Each is a power law, fitted on five to eight of the
 * production machines of 6 to 53 t in {@code examples/loader/production.csv}.
 */
record Estimates(double mass) {
    static final Interval FITTED_MASSES = new Interval(6_000, 53_000);

    /** As wheelbase and hinge height grow. */
    static final double LENGTH_POWER = 0.29;

    double tippingLoadAtFullTurn() {
        return law(9870, 0.95);
    }

    /**
     * Fills in the dimensions that are not given. A height that is given moves the other with it, and a longer bucket
     * reaches further, so that the figures still belong to one machine.
     *
     * @param bucketStretch the length of the bucket's section over the usual one
     */
    Brochure completed(Brochure given, double bucketStretch) {
        double drop = usualDrop() * bucketStretch;
        OptionalDouble asked = given.find(BROCHURE_DUMP_CLEARANCE);
        double hinge = given.find(BROCHURE_HINGE_HEIGHT)
                .orElse(asked.isPresent() ? asked.getAsDouble() + drop : hingeHeight());
        double clearance = asked.orElse(hinge - drop);
        // Dumped at 45°, an edge that hangs lower lies as much further forward.
        double reach = law(1.10, 0.37) + (hinge - clearance - usualDrop());
        return given.orElse(BROCHURE_WHEELBASE, Rounding.toMillimetre(law(3.11, LENGTH_POWER)))
                .orElse(BROCHURE_HINGE_HEIGHT, Rounding.toMillimetre(hinge))
                .orElse(BROCHURE_DUMP_CLEARANCE, Rounding.toMillimetre(clearance))
                .orElse(BROCHURE_REACH, Rounding.toMillimetre(reach));
    }

    private double hingeHeight() {
        return law(4.00, LENGTH_POWER);
    }

    /** From hinge to edge. The difference of two laws soon goes wrong outside their data, so there it keeps its shape. */
    private double usualDrop() {
        Estimates nearest = new Estimates(FITTED_MASSES.clamp(mass));
        return (nearest.hingeHeight() - nearest.law(2.91, 0.21)) * Math.cbrt(mass / nearest.mass);
    }

    private double law(double at15Tonnes, double power) {
        return at15Tonnes * Math.pow(mass / 15_000, power);
    }
}
