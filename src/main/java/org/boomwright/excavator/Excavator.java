package org.boomwright.excavator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;

/**
 * A base machine with one attachment. The boom cylinders stand on the platform and the stick cylinders on the boom.
 * The bucket cylinders stand on the stick of a backhoe, but on the boom of a face shovel, where they span two joints.
 */
public record Excavator(
        Undercarriage undercarriage,
        Link platform,
        Link boom,
        Link stick,
        Link bucket,
        double bucketVolume,
        double bucketWidth,
        Actuator boomCylinder,
        Actuator stickCylinder,
        Actuator bucketCylinder,
        Tool tool,
        DriveLayout driveLayout,
        Work work) {

    /** The members whose cylinders set a pose. */
    public static final List<Member> DRIVEN = List.of(Member.BOOM, Member.STICK, Member.BUCKET);

    private static final List<Member> BACKHOE = List.of(Member.PLATFORM, Member.BOOM, Member.STICK, Member.BUCKET);
    private static final List<Member> SHOVEL =
            List.of(Member.PLATFORM, Member.BOOM, Member.STICK, Member.BUCKET, Member.JAW);

    public boolean isShovel() {
        return tool instanceof Tool.Jaw;
    }

    /** The members that turn on the slewing bearing, from the platform to the tip. */
    public List<Member> slewingMembers() {
        return isShovel() ? SHOVEL : BACKHOE;
    }

    /** One of the {@link #slewingMembers()}. */
    public Link link(Member member) {
        return switch (member) {
            case PLATFORM -> platform;
            case BOOM -> boom;
            case STICK -> stick;
            case BUCKET -> bucket;
            case JAW -> jaw().link();
            case UNDERCARRIAGE -> throw new IllegalArgumentException("The undercarriage does not slew");
        };
    }

    /** The cylinders that turn a member of the attachment. */
    public Actuator cylinder(Member member) {
        return switch (member) {
            case BOOM -> boomCylinder;
            case STICK -> stickCylinder;
            case BUCKET -> bucketCylinder;
            case JAW -> jaw().cylinder();
            case UNDERCARRIAGE, PLATFORM -> throw new IllegalArgumentException(member + " has no cylinder");
        };
    }

    /** All parts, without soil. */
    public double mass() {
        double mass = undercarriage.mass();
        for (Member member : slewingMembers()) {
            mass += link(member).mass();
            if (member != Member.PLATFORM) {
                mass += cylinder(member).count() * cylinder(member).massEach();
            }
        }
        return tool instanceof Tool.BucketLinkage linkage ? mass + linkage.rockerMass() + linkage.couplerMass() : mass;
    }

    /** The moment about the vertical at which the whole machine starts to turn on the ground. */
    public double turningMoment() {
        return work.turningResistance() * mass() * Gravity.G * undercarriage.length() / 4;
    }

    /** The same machine with the force from every direction, and with no reach margin. */
    public Excavator unrestricted() {
        Work any = new Work(
                work.adhesion(),
                work.turningResistance(),
                work.soilDensity(),
                work.maxPressure(),
                work.backPressure(),
                work.cylinderEfficiency(),
                0,
                Angles.TURN,
                work.sideOffset(),
                0);
        return new Excavator(
                undercarriage,
                platform,
                boom,
                stick,
                bucket,
                bucketVolume,
                bucketWidth,
                boomCylinder,
                stickCylinder,
                bucketCylinder,
                tool,
                driveLayout,
                any);
    }

    /** Empty if a backhoe's bucket linkage cannot close. */
    public Optional<Pose> pose(JointAngles angles) {
        return Kinematics.fromAngles(this, angles);
    }

    /** Empty if a cylinder or the bucket linkage cannot close its triangle. Lengths may leave the strokes. */
    public Optional<Pose> pose(CylinderLengths lengths) {
        return Kinematics.fromLengths(this, lengths);
    }

    /** The cylinder lengths at fractions of the three strokes. */
    public CylinderLengths lengthsAt(double boomFraction, double stickFraction, double bucketFraction) {
        return new CylinderLengths(
                boomCylinder.lengthAt(boomFraction),
                stickCylinder.lengthAt(stickFraction),
                bucketCylinder.lengthAt(bucketFraction));
    }

    /** Places of the tip all over the three strokes, close enough together to give its reach within centimetres. */
    public List<Vec2> workingRange() {
        int steps = 16;
        List<Vec2> tips = new ArrayList<>();
        for (double boom = 0; boom <= steps; boom++) {
            for (double stick = 0; stick <= steps; stick++) {
                for (double bucket = 0; bucket <= steps; bucket++) {
                    pose(lengthsAt(boom / steps, stick / steps, bucket / steps))
                            .ifPresent(pose -> tips.add(pose.tip()));
                }
            }
        }
        return tips;
    }

    /** The bucket's joint angle of a face shovel, which depends on the stick's too; NaN if it cannot be reached. */
    public double shovelBucketAngle(double stickAngle, double bucketCylinderLength) {
        return Kinematics.shovelBucketAngle(this, stickAngle, bucketCylinderLength);
    }

    private Tool.Jaw jaw() {
        if (tool instanceof Tool.Jaw jaw) {
            return jaw;
        }
        throw new IllegalArgumentException("A backhoe has no jaw");
    }
}
