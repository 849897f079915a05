package org.boomwright.loader.analysis.cycle;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;

/**
 * A pile with a plane face. Its resistance is Reece's fundamental earthmoving equation, with the factors of McKyes's
 * trial wedge (<i>Soil Cutting and Tillage</i>, 1985) turned to the slope, plus the Prandtl–Reissner bearing pressure on
 * the blunt cutting edge.
 *
 * @param internalFriction φ, the angle of friction within the material
 * @param wallFriction δ, between material and steel
 */
public record Pile(double slope, double internalFriction, double wallFriction, double cohesion, double edgeThickness)
        implements Resistance {
    private static final int TRIAL_WEDGES = 60;
    /** Stands in where no wedge can slide, until the machine's own limits cap it. */
    private static final double UNYIELDING = 1e12;

    private static final double EDGE_PER_BUCKET_LENGTH = 0.025;

    /** The published slope of 50°, with assumed values for a crushed gravel. */
    public static Pile gravel(Machine machine) {
        return new Pile(
                Math.toRadians(50),
                Math.toRadians(35),
                Math.toRadians(22),
                1000,
                EDGE_PER_BUCKET_LENGTH * machine.bucket().length());
    }

    /**
     * The force on a metre of floor that pushes up the easiest wedge.
     *
     * @param cover how far the face lies straight above the edge
     * @param floorLength beyond which the material no longer rests on the floor
     */
    Vec2 onFloor(double unitWeight, double cover, double floorAngle, double floorLength) {
        double depth = cover * Math.cos(slope);
        double rake = Math.max(slope - floorAngle, Math.asin(Math.min(1, depth / floorLength)));
        // The slip plane rises from the edge at an angle to the face, but never overhangs.
        double steepest = Math.min(Math.PI / 2 - slope, Math.PI - rake - wallFriction - internalFriction);
        double least = UNYIELDING;
        for (int trial = 1; trial <= TRIAL_WEDGES; trial++) {
            double slip = steepest * trial / TRIAL_WEDGES;
            double divisor = Math.sin(rake + wallFriction + slip + internalFriction);
            if (slip > 0 && divisor > 0) {
                double weight = unitWeight * depth * depth / 2 * (1 / Math.tan(rake) + 1 / Math.tan(slip));
                double bond = cohesion * depth / Math.sin(slip);
                least = Math.min(
                        least,
                        (weight * Math.sin(slope + slip + internalFriction) + bond * Math.cos(internalFriction))
                                / divisor);
            }
        }
        return Vec2.polar(least, slope - rake - wallFriction - Math.PI / 2);
    }

    /** The force against a metre of cutting edge. */
    double onEdge(double unitWeight, double cover) {
        double friction = Math.tan(internalFriction);
        double passive = Math.tan(Math.PI / 4 + internalFriction / 2);
        double surchargeFactor = Math.exp(Math.PI * friction) * passive * passive;
        // Cohesion counts only once the edge is buried, so the force starts from nothing.
        double buried = Math.min(1, cover / edgeThickness);
        return edgeThickness
                * (unitWeight * cover * surchargeFactor + buried * cohesion * (surchargeFactor - 1) / friction);
    }
}
