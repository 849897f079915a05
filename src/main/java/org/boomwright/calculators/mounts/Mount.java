package org.boomwright.calculators.mounts;

import org.boomwright.calculators.Roots;
import org.boomwright.geometry.Vec2;

/**
 * A cylinder pinned at two radii from a joint.
 *
 * @param openingAngle between the two radii with the rod in
 * @param equalRadii whether the arm with the rod out had to be made longer than asked for
 */
record Mount(
        double deadLength,
        double stroke,
        double shortRadius,
        double longRadius,
        double openingAngle,
        boolean equalRadii) {
    /** The exact solution for two lever arms, which is a triangle only if {@code spread} is not negative. */
    private record Solution(double stroke, double radiusProduct, double openingAngle, double spread) {
        /** From L₁² − L₀² = 2·tan(Δ/2)·(h₀L₀ + h₁L₁), which holds for any mount. */
        static Solution of(double armIn, double armOut, double deadLength, double range) {
            double tangent = Math.tan(range / 2);
            double linear = tangent * (armIn + 2 * armOut) - deadLength;
            double constant = 2 * tangent * deadLength * (armIn + armOut);
            double root = Math.sqrt(linear * linear + 3 * constant);
            double stroke = linear > 0 ? (linear + root) / 3 : constant / (root - linear);
            double retracted = deadLength + stroke;
            double extended = retracted + stroke;
            Vec2 middle = new Vec2(
                    (armOut * extended - armIn * retracted) / (2 * Math.sin(range / 2)),
                    (armIn * retracted + armOut * extended) / (2 * Math.cos(range / 2)));
            double opening = middle.angle() - range / 2;
            double spread = retracted * retracted - 4 * middle.length() * Math.pow(Math.sin(opening / 2), 2);
            return new Solution(stroke, middle.length(), opening, spread);
        }
    }

    /** The mount of least stroke with these lever arms at the ends of a swing: the one where both are just enough. */
    static Mount of(double armIn, double armOut, double deadLength, double range) {
        Solution solution = Solution.of(armIn, armOut, deadLength, range);
        boolean equalRadii = solution.spread() < 0;
        if (equalRadii) {
            double raised = Roots.between(
                    arm -> Solution.of(armIn, arm, deadLength, range).spread(), armOut, armIn);
            solution = Solution.of(armIn, raised, deadLength, range);
        }
        double spread = equalRadii ? 0 : solution.spread();
        double longRadius = (Math.sqrt(spread + 4 * solution.radiusProduct()) + Math.sqrt(spread)) / 2;
        return new Mount(
                deadLength,
                solution.stroke(),
                solution.radiusProduct() / longRadius,
                longRadius,
                solution.openingAngle(),
                equalRadii);
    }

    double retracted() {
        return deadLength + stroke;
    }

    double extended() {
        return deadLength + 2 * stroke;
    }

    /** From pin to pin, after the link has swung by an angle. */
    double length(double swung) {
        double chord = 2 * Math.sin((openingAngle + swung) / 2);
        return Math.sqrt(Math.pow(longRadius - shortRadius, 2) + shortRadius * longRadius * chord * chord);
    }

    double arm(double swung) {
        return shortRadius * longRadius * Math.sin(openingAngle + swung) / length(swung);
    }
}
