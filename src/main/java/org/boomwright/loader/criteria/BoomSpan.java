package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.List;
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

    /** A force on the boom, and how far along the boom it acts. Its moment is about O3. */
    private record PinLoad(double along, double axialForce, double shear, double moment) {
        static PinLoad of(ChainPose pose, Vec2 o3, Vec2 pin, double forceX, double forceY) {
            double x = pin.x() - o3.x();
            double y = pin.y() - o3.y();
            double cosine = pose.boomAxis().x();
            double sine = pose.boomAxis().y();
            return new PinLoad(
                    x * cosine + y * sine,
                    forceX * cosine + forceY * sine,
                    forceY * cosine - forceX * sine,
                    x * forceY - y * forceX);
        }
    }

    /** From the hinge O4 inwards, under the forces at O4, the levers' pivots and O33. */
    public static List<BoomSpan> of(Pose pose, JointForces forces) {
        ChainPose chain = pose.chain();
        Vec2 o3 = pose.o3();
        PinLoad[] outermostFirst = new PinLoad[chain.barCount() + 1];
        double length = 0;
        for (int body = 0; body < outermostFirst.length; body++) {
            // The frame's place in the list goes to the boom cylinder.
            Vec2 force = body == 0
                    ? chain.boomCylinderDirection().times(forces.boomDrive())
                    : forces.chain().pivot(body);
            PinLoad load = PinLoad.of(chain, o3, body == 0 ? chain.boomEye() : chain.pivot(body), force.x(), force.y());
            int place = body;
            for (; place > 0 && outermostFirst[place - 1].along < load.along; place--) {
                outermostFirst[place] = outermostFirst[place - 1];
            }
            outermostFirst[place] = load;
            length = load.along;
        }
        List<BoomSpan> spans = new ArrayList<>(outermostFirst.length);
        double axialForce = 0;
        double shear = 0;
        double momentAtPivot = 0;
        for (int index = 0; index < outermostFirst.length; index++) {
            PinLoad load = outermostFirst[index];
            axialForce += load.axialForce;
            shear += load.shear;
            momentAtPivot += load.moment;
            double end = Math.min(length, load.along);
            double start = index + 1 < outermostFirst.length ? Math.max(0, outermostFirst[index + 1].along) : 0;
            if (end - start > SHORTEST) {
                spans.add(new BoomSpan(
                        start, end, axialForce, momentAtPivot - start * shear, momentAtPivot - end * shear));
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
