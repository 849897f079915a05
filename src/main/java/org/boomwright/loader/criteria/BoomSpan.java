package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.ChainPose;

/**
 * A stretch of the boom's axis between two loaded pins, measured from O3. The axial force is constant on it, and the
 * bending moment linear.
 *
 * @param axialForce positive in tension
 * @param startMoment anticlockwise, of the forces further out
 */
public record BoomSpan(double start, double end, double axialForce, double startMoment, double endMoment) {

    /** Pins nearer together than this along the boom load it at one place. */
    private static final double SHORTEST = 1e-9;

    private record PinLoad(Vec2 at, Vec2 force) {}

    /** From the hinge O4 inwards, under the forces at O4, the levers' pivots and O33. */
    public static List<BoomSpan> of(Pose pose, JointForces forces) {
        ChainPose chain = pose.chain();
        Vec2 intoBoom = new Vec2(pose.boomAxis().x(), -pose.boomAxis().y());
        PinLoad[] loads = new PinLoad[chain.barCount() + 1];
        for (int body = 0; body < loads.length; body++) {
            // The frame's place in the list goes to the boom cylinder.
            Vec2 pin = body == 0 ? chain.boomEye() : chain.pivot(body);
            Vec2 force = body == 0 ? chain.boomCylinderDirection().times(forces.boomDrive()) : forces.chain().pivot(body);
            loads[body] = new PinLoad(pin.minus(pose.o3()).rotatedBy(intoBoom), force.rotatedBy(intoBoom));
        }
        Interval axis = new Interval(0, loads[loads.length - 1].at.x());
        Arrays.sort(loads, (first, second) -> Double.compare(second.at.x(), first.at.x()));
        List<BoomSpan> spans = new ArrayList<>(loads.length);
        double axialForce = 0;
        double shear = 0;
        double momentAtPivot = 0;
        for (int index = 0; index < loads.length; index++) {
            axialForce += loads[index].force.x();
            shear += loads[index].force.y();
            momentAtPivot += loads[index].at.cross(loads[index].force);
            double end = axis.clamp(loads[index].at.x());
            double start = index + 1 < loads.length ? axis.clamp(loads[index + 1].at.x()) : 0;
            if (end - start > SHORTEST) {
                spans.add(new BoomSpan(start, end, axialForce, momentAtPivot - start * shear, momentAtPivot - end * shear));
            }
        }
        return spans;
    }

    double length() {
        return end - start;
    }

    /** The mean of the moment's absolute value. */
    double meanMoment() {
        double sum = Math.abs(startMoment) + Math.abs(endMoment);
        return startMoment * endMoment >= 0 ? sum / 2 : (startMoment * startMoment + endMoment * endMoment) / (2 * sum);
    }
}
