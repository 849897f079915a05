package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Pose;

/**
 * A stretch of the boom's axis between two loaded pins, measured from O3. The axial force is constant on it, and the
 * bending moment linear.
 *
 * @param axialForce positive in tension
 * @param startMoment anticlockwise, of the forces further out
 */
public record BoomSpan(double start, double end, double axialForce, double startMoment, double endMoment) {

    private record PinLoad(Vec2 at, Vec2 force) {}

    /** From the hinge O4 inwards, under the forces at O4, O5 and O33. */
    public static List<BoomSpan> of(Pose pose, JointForces forces) {
        Vec2 intoBoom = new Vec2(pose.boomAxis().x(), -pose.boomAxis().y());
        BiFunction<Vec2, Vec2, PinLoad> load =
                (pin, force) -> new PinLoad(pin.minus(pose.o3()).rotatedBy(intoBoom), force.rotatedBy(intoBoom));
        PinLoad[] loads = {
            load.apply(pose.o4(), forces.bucketHinge()),
            load.apply(pose.o5(), forces.rockerPivot()),
            load.apply(pose.o33(), pose.boomCylinder().direction().times(forces.boomDrive()))
        };
        Interval axis = new Interval(0, loads[0].at.x());
        Arrays.sort(loads, Comparator.comparingDouble(pinLoad -> -pinLoad.at.x()));

        List<BoomSpan> spans = new ArrayList<>(loads.length);
        Vec2 force = Vec2.ZERO;
        double momentAtPivot = 0;
        for (int index = 0; index < loads.length; index++) {
            force = force.plus(loads[index].force);
            momentAtPivot += loads[index].at.cross(loads[index].force);
            double end = axis.clamp(loads[index].at.x());
            double start = index + 1 < loads.length ? axis.clamp(loads[index + 1].at.x()) : 0;
            if (start < end) {
                spans.add(new BoomSpan(
                        start, end, force.x(), momentAtPivot - start * force.y(), momentAtPivot - end * force.y()));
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
