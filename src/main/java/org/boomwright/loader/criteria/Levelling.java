package org.boomwright.loader.criteria;

import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.numerics.Samples;

/** K1, the only criterion that needs no cylinders. */
public final class Levelling {
    private Levelling() {}

    /** The mean of |γ − γt| in degrees, from carry to top with the bucket cylinder held rolled back. */
    public static double error(WorkingRange range) {
        double carryAngle = range.study().requirements().carryAngle();
        return Math.toDegrees(Samples.of(range.carriedLift(), pose -> pose.floorAngle() - carryAngle)
                .meanMagnitude());
    }
}
