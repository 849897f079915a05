package org.boomwright.hydraulics;

import org.boomwright.input.Numbers;

/**
 * One size of double-acting cylinder, which can be ordered with any stroke up to its limit.
 *
 * @param deadLength the eye-to-eye length, fully retracted, less the stroke
 * @param massPerStroke kilograms added by a metre of stroke
 */
public record Cylinder(
        double bore,
        double rod,
        double deadLength,
        double baseMass,
        double massPerStroke,
        double pinDiameter,
        double maxStroke) {
    private static final double PROPORTIONAL_OVER_YIELD = 0.8;
    private static final double TETMAJER_STRESS = 335e6;
    private static final double TETMAJER_SLOPE = 0.62e6;

    public Cylinder {
        if (!(0 < rod && rod < bore)) {
            throw new IllegalArgumentException("A rod of " + rod + " m does not fit a bore of " + bore + " m");
        }
    }

    /** A1, on which the oil pushes. */
    public double pistonArea() {
        return Math.PI / 4 * bore * bore;
    }

    /** A2, on which the oil pulls. */
    public double annulusArea() {
        return pistonArea() - rodArea();
    }

    public double rodArea() {
        return Math.PI / 4 * rod * rod;
    }

    /**
     * Euler's load for a slender rod, Tetmajer's for a stout one. The extended cylinder counts as a pinned strut of the
     * rod's section, which errs on the safe side.
     */
    public double bucklingLoad(double length, double youngModulus, double rodYield) {
        double slenderness = 4 * length / rod;
        double euler = Math.PI * Math.PI * youngModulus / (slenderness * slenderness);
        // Tetmajer's line is that of one steel, and a softer rod would yield or buckle elastically below it.
        double tetmajer = Math.min(TETMAJER_STRESS - TETMAJER_SLOPE * slenderness, Math.min(rodYield, euler));
        return (euler < PROPORTIONAL_OVER_YIELD * rodYield ? euler : tetmajer) * rodArea();
    }

    public double mass(double stroke) {
        return baseMass + massPerStroke * stroke;
    }

    /** Bore and rod in millimetres, as in "125/90". */
    public String label() {
        return Numbers.significant(bore * 1e3, 6) + "/" + Numbers.significant(rod * 1e3, 6);
    }
}
