package org.boomwright.calculators.mounts;

import org.boomwright.calculators.Contours;
import org.boomwright.geometry.Vec2;

/**
 * Where a mount's pins go, with the joint at the origin. It changes nothing else.
 *
 * @param baseDirection of the base pin from the joint
 * @param shortOnDriven whether the driven link has the short radius
 */
record Layout(double baseDirection, boolean shortOnDriven) {
    Vec2 basePin(Fit fit) {
        return Contours.tidy(Vec2.polar(shortOnDriven ? fit.longRadius() : fit.shortRadius(), baseDirection));
    }

    Vec2 drivenPin(Fit fit, double share) {
        Swing swing = fit.sizing().swing();
        double opening = fit.mount().openingAngle() + share * swing.range();
        return Vec2.polar(
                shortOnDriven ? fit.shortRadius() : fit.longRadius(), baseDirection + swing.direction() * opening);
    }

    /** In the link's own axes, x along the link. */
    Vec2 drivenPinOnLink(Fit fit) {
        return drivenPin(fit, 0).rotated(-fit.sizing().swing().start());
    }
}
