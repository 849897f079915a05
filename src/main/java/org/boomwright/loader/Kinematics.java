package org.boomwright.loader;

import java.util.Optional;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Vec2;

/**
 * Places the pins of one linkage on one machine. The assembly branches never change: O56 lies to the right of O5→O46,
 * O54 to the left of O24→O5, and O46 to the right of O4→O56.
 */
public final class Kinematics {
    private static final double SHORTEST_CYLINDER = 1e-9;

    private final Machine machine;
    private final Linkage linkage;
    private final Vec2 o3;
    private final Vec2 o23;
    private final Vec2 o24;
    // Each of these turns and stretches one arm of a rigid body into its other arm.
    private final Vec2 linkArmToCylinderArm;
    private final Vec2 cylinderArmToLinkArm;
    private final Vec2 bucketAxisToArm;
    private final Vec2 bucketArmToAxis;

    public Kinematics(Machine machine, Linkage linkage) {
        this.machine = machine;
        this.linkage = linkage;
        o3 = machine.boomPivot();
        o23 = o3.plus(Vec2.polar(linkage.boomMountRadius(), linkage.boomMountAngle()));
        o24 = o3.plus(Vec2.polar(linkage.bucketMountRadius(), linkage.bucketMountAngle()));
        double armRatio = linkage.rockerCylinderArm() / linkage.rockerLinkArm();
        linkArmToCylinderArm = Vec2.polar(-armRatio, linkage.rockerBend());
        cylinderArmToLinkArm = Vec2.polar(-1 / armRatio, -linkage.rockerBend());
        double armFromAxis = linkage.bucketArmAngle() + machine.bucket().floorAngle();
        bucketAxisToArm = Vec2.polar(linkage.bucketArm(), armFromAxis);
        bucketArmToAxis = Vec2.polar(1 / linkage.bucketArm(), -armFromAxis);
    }

    /** The pose at boom angle θ3 and floor angle γ. */
    public Assembly atFloorAngle(double boomAngle, double floorAngle) {
        Boom boom = boomAt(boomAngle);
        Vec2 bucketAxis = Vec2.unit(floorAngle - machine.bucket().floorAngle());
        Vec2 o46 = boom.o4.plus(bucketAxis.rotatedBy(bucketAxisToArm));
        Optional<Vec2> o56 = Circles.meetRight(boom.o5, linkage.rockerLinkArm(), o46, linkage.linkLength());
        if (o56.isEmpty()) {
            return linkJam(boom.o5, linkage.rockerLinkArm(), o46);
        }
        Vec2 o54 = boom.o5.plus(o56.get().minus(boom.o5).rotatedBy(linkArmToCylinderArm));
        return pose(boom, floorAngle, bucketAxis, o54, o56.get(), o46);
    }

    /** The pose at boom angle θ3 with the bucket cylinder at eye-to-eye length c4. */
    public Assembly atCylinderLength(double boomAngle, double bucketCylinderLength) {
        Boom boom = boomAt(boomAngle);
        Optional<Vec2> o54 = Circles.meetLeft(o24, bucketCylinderLength, boom.o5, linkage.rockerCylinderArm());
        if (o54.isEmpty()) {
            double slack = Circles.slack(o24, bucketCylinderLength, boom.o5, linkage.rockerCylinderArm());
            return new Jam(Jam.Cause.CYLINDER_MISSES_ROCKER, Math.abs(slack));
        }
        Vec2 o56 = boom.o5.plus(o54.get().minus(boom.o5).rotatedBy(cylinderArmToLinkArm));
        Optional<Vec2> o46 = Circles.meetRight(boom.o4, linkage.bucketArm(), o56, linkage.linkLength());
        if (o46.isEmpty()) {
            return linkJam(boom.o4, linkage.bucketArm(), o56);
        }
        Vec2 bucketAxis = o46.get().minus(boom.o4).rotatedBy(bucketArmToAxis);
        double floorAngle = Angles.signed(bucketAxis.angle() + machine.bucket().floorAngle());
        return pose(boom, floorAngle, bucketAxis, o54.get(), o56, o46.get());
    }

    /** c3, which exists even where the bucket's linkage does not assemble. */
    public double boomCylinderLength(double boomAngle) {
        return boomAt(boomAngle).o33.distanceTo(o23);
    }

    private record Boom(double angle, Vec2 axis, Vec2 o33, Vec2 o5, Vec2 o4) {}

    private Boom boomAt(double angle) {
        Vec2 axis = Vec2.unit(angle);
        return new Boom(
                angle,
                axis,
                o3.plus(linkage.boomEye().rotatedBy(axis)),
                o3.plus(linkage.rockerPivot().rotatedBy(axis)),
                o3.plus(axis.times(machine.boom().length())));
    }

    private Jam linkJam(Vec2 pivot, double arm, Vec2 otherEnd) {
        boolean tooFar = pivot.distanceTo(otherEnd) > Math.max(arm, linkage.linkLength());
        return new Jam(
                tooFar ? Jam.Cause.LINK_TOO_SHORT : Jam.Cause.LINK_CANNOT_FOLD,
                Math.abs(Circles.slack(pivot, arm, otherEnd, linkage.linkLength())));
    }

    private Assembly pose(Boom boom, double floorAngle, Vec2 bucketAxis, Vec2 o54, Vec2 o56, Vec2 o46) {
        Pose.Strut boomCylinder = Pose.Strut.between(o23, boom.o33);
        Pose.Strut bucketCylinder = Pose.Strut.between(o24, o54);
        if (boomCylinder.length() < SHORTEST_CYLINDER || bucketCylinder.length() < SHORTEST_CYLINDER) {
            return new Jam(Jam.Cause.EYES_COINCIDE, SHORTEST_CYLINDER);
        }
        Machine.Bucket bucket = machine.bucket();
        return new Pose(
                boom.angle,
                floorAngle,
                floorAngle - bucket.floorAngle() - boom.angle,
                boom.axis,
                bucketAxis,
                o3,
                o23,
                o24,
                boom.o33,
                boom.o4,
                boom.o5,
                o54,
                o56,
                o46,
                boom.o4.plus(bucketAxis.times(bucket.length())),
                boomCylinder,
                bucketCylinder,
                new Pose.Strut(o56.minus(o46).times(1 / linkage.linkLength()), linkage.linkLength()));
    }
}
