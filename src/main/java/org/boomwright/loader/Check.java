package org.boomwright.loader;

import java.util.List;

/**
 * How one design stands against one constraint.
 *
 * @param margin in SI units: what is to spare or, if negative, what is missing
 * @param scale a margin that counts as large, which makes violations of different constraints comparable
 * @param advice a sentence on what to change to gain margin
 */
public record Check(Constraint constraint, double margin, double scale, String advice) {

    public static boolean allHold(List<Check> checks) {
        for (Check check : checks) {
            if (!check.holds()) {
                return false;
            }
        }
        return true;
    }

    public static double totalViolation(List<Check> checks) {
        double sum = 0;
        for (Check check : checks) {
            sum += check.violation();
        }
        return sum;
    }

    /** Maps 0…∞ to 0…1, which keeps a violation inside its tier. */
    public static double squashed(double violation) {
        return violation / (1 + violation);
    }

    public boolean holds() {
        return margin >= 0;
    }

    /** The missing margin as a share of the scale; zero if the constraint holds. */
    public double violation() {
        return Math.max(0, -margin / scale);
    }

    /** The margin in {@link Constraint#unit()}. */
    public double marginInUnit() {
        return constraint.toUnit(margin);
    }
}
