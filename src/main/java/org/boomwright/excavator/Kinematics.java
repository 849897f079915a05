package org.boomwright.excavator;

import java.util.Optional;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Vec2;

/** Closes the triangles of cylinders and linkage, each on the side on which excavators are built. */
final class Kinematics {
    private Kinematics() {}

    static Optional<Pose> fromAngles(Excavator machine, JointAngles angles) {
        if (machine.tool() instanceof Tool.BucketLinkage linkage) {
            Vec2 bucketPin = machine.stick().next().plus(linkage.bucketPin().rotated(angles.bucket()));
            return Circles.meetLeft(linkage.rockerPivot(), linkage.rockerLength(), bucketPin, linkage.couplerLength())
                    .map(rockerEnd -> new Pose(machine, angles, rockerEnd));
        }
        return Optional.of(new Pose(machine, angles, machine.bucketCylinder().rodPin()));
    }

    static Optional<Pose> fromLengths(Excavator machine, CylinderLengths lengths) {
        Actuator boomCylinder = machine.boomCylinder();
        Actuator stickCylinder = machine.stickCylinder();
        Actuator bucketCylinder = machine.bucketCylinder();
        double boom = hinge(
                boomCylinder.basePin().minus(machine.platform().next()), boomCylinder.rodPin(), lengths.boom(), true);
        double stick = hinge(
                stickCylinder.basePin().minus(machine.boom().next()),
                stickCylinder.rodPin(),
                lengths.stick(),
                machine.isShovel());
        if (machine.tool() instanceof Tool.BucketLinkage linkage) {
            return Circles.meetLeft(
                            bucketCylinder.basePin(), lengths.bucket(), linkage.rockerPivot(), linkage.rockerLength())
                    .flatMap(rockerEnd -> {
                        Vec2 fromJoint = rockerEnd.minus(machine.stick().next());
                        double bucket = hinge(fromJoint, linkage.bucketPin(), linkage.couplerLength(), false);
                        return ifClosed(machine, new JointAngles(boom, stick, bucket), rockerEnd);
                    });
        }
        double bucket = shovelBucketAngle(machine, stick, lengths.bucket());
        return ifClosed(machine, new JointAngles(boom, stick, bucket), bucketCylinder.rodPin());
    }

    static double shovelBucketAngle(Excavator shovel, double stickAngle, double length) {
        Actuator cylinder = shovel.bucketCylinder();
        Vec2 base = cylinder.basePin()
                .minus(shovel.boom().next())
                .rotated(-stickAngle)
                .minus(shovel.stick().next());
        return hinge(base, cylinder.rodPin(), length, true);
    }

    private static Optional<Pose> ifClosed(Excavator machine, JointAngles angles, Vec2 bucketRodPin) {
        return Double.isNaN(angles.upTo(Member.BUCKET))
                ? Optional.empty()
                : Optional.of(new Pose(machine, angles, bucketRodPin));
    }

    /**
     * How far a member must turn about the origin for its {@code pin} to be {@code length} from a fixed point, with the
     * pin to the left or the right of the line to that point. NaN if no angle does it.
     */
    private static double hinge(Vec2 fixed, Vec2 pin, double length, boolean left) {
        Optional<Vec2> turned = left
                ? Circles.meetLeft(Vec2.ZERO, pin.length(), fixed, length)
                : Circles.meetRight(Vec2.ZERO, pin.length(), fixed, length);
        return turned.isPresent() ? Math.atan2(pin.cross(turned.get()), pin.dot(turned.get())) : Double.NaN;
    }
}
