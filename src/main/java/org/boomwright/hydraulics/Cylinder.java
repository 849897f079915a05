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

    public double mass(double stroke) {
        return baseMass + massPerStroke * stroke;
    }

    /** Bore and rod in millimetres, as in "125/90". */
    public String label() {
        return Numbers.significant(bore * 1e3, 6) + "/" + Numbers.significant(rod * 1e3, 6);
    }
}
