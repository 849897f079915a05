package org.boomwright.loader.forces;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Limit;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;

/**
 * A corner of the hodograph that is drawn with the holding pressure. A joint's force is affine in the force on the cutting
 * edge, so in one pose it is greatest at one of these.
 *
 * @param payload in kilograms
 * @param first with {@code second}, the two limits that bind
 */
public record LoadCase(Pose pose, double payload, Vec2 edgeForce, Limit first, Limit second, JointForces forces) {

    /** Every corner in a pose, with the bucket empty and full. */
    static List<LoadCase> in(Loader loader, Pose pose, ForcePolygon polygon) {
        List<LoadCase> cases = new ArrayList<>();
        double pressure = loader.study().hydraulics().holdingPressure();
        for (double payload : new double[] {0, loader.study().payload()}) {
            polygon.trace(new ForceLimits(loader, pose.chain(), payload, pressure));
            for (int side = 0, before = polygon.corners() - 1; side < polygon.corners(); before = side++) {
                if (polygon.isClosed(before) && polygon.isClosed(side)) {
                    Vec2 force = polygon.corner(side);
                    cases.add(new LoadCase(
                            pose,
                            payload,
                            force,
                            polygon.limit(before),
                            polygon.limit(side),
                            loader.forces(pose, payload, force)));
                }
            }
        }
        return cases;
    }
}
