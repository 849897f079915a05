package org.boomwright.ui.viewer;

import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;

/** Follows an articulated machine over the ground, with neither axle slipping sideways. */
final class ArticulatedPath {
    private final double frontArm;
    private final double rearArm;
    /** In a plan view with y to the left. */
    private Vec2 frontAxle;

    private double heading;
    private double travel;
    private double articulation;

    /** Starts with the front frame straight along x. */
    ArticulatedPath(Machine machine, LoaderFrame first) {
        frontArm = machine.frontAxleX();
        rearArm = -machine.rearAxleX();
        travel = first.travel();
        articulation = first.articulation();
        frontAxle = new Vec2(frontArm + travel, 0);
    }

    /** Moves on to a frame, and gives the places of the front frame, the rear frame and the ground. */
    List<Frame.Placement> advance(LoaderFrame frame) {
        double rolled = frame.travel() - travel;
        double steered = frame.articulation() - articulation;
        double angle = articulation + steered / 2;
        double turn = (rolled * Math.sin(angle) + rearArm * steered) / (frontArm * Math.cos(angle) + rearArm);
        frontAxle = frontAxle.plus(Vec2.polar(rolled, heading + turn / 2));
        heading += turn;
        travel = frame.travel();
        articulation = frame.articulation();
        Vec2 joint = frontAxle.minus(Vec2.polar(frontArm, heading));
        return List.of(
                new Frame.Placement(joint.x(), -joint.y(), heading, travel),
                new Frame.Placement(joint.x(), -joint.y(), heading - articulation, travel),
                new Frame.Placement(0, 0, 0, 0));
    }
}
