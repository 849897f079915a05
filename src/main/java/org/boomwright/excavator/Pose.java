package org.boomwright.excavator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Vec2;

/** Where every pin and mass of a machine is, for one set of joint angles, in the platform's frame. */
public final class Pose {
    private static final int MEMBERS = Member.values().length;

    private final Excavator machine;
    private final JointAngles angles;
    private final Vec2[] joints = new Vec2[MEMBERS];
    private final Vec2[] axes = new Vec2[MEMBERS];
    private final Vec2 tip;
    private final Vec2 bucketRodPin;

    /** The bucket cylinder's rod pin is given in the frame of its carrier: a backhoe's stick, a shovel's bucket. */
    Pose(Excavator machine, JointAngles angles, Vec2 bucketRodPin) {
        this.machine = machine;
        this.angles = angles;
        Vec2 joint = new Vec2(0, machine.undercarriage().bearingHeight());
        for (Member member : machine.slewingMembers()) {
            joints[member.ordinal()] = joint;
            axes[member.ordinal()] = Vec2.unit(inclination(member));
            joint = point(member, machine.link(member).next());
        }
        this.tip = joint;
        this.bucketRodPin = point(rodCarrier(Member.BUCKET), bucketRodPin);
    }

    public Excavator machine() {
        return machine;
    }

    public JointAngles angles() {
        return angles;
    }

    /** The angle of a member's x axis against the platform's. */
    public double inclination(Member member) {
        double closed = member == Member.JAW && machine.tool() instanceof Tool.Jaw jaw ? jaw.closedAngle() : 0;
        return angles.upTo(member) + closed;
    }

    /** The joint that a member turns about; the platform's is the centre of the slewing bearing. */
    public Vec2 joint(Member member) {
        return joints[member.ordinal()];
    }

    public Vec2 tip() {
        return tip;
    }

    /** Where a point given in a member's own frame is. */
    public Vec2 point(Member member, Vec2 own) {
        return joint(member).plus(own.rotatedBy(axes[member.ordinal()]));
    }

    public Vec2 basePin(Member driven) {
        return point(baseCarrier(driven), machine.cylinder(driven).basePin());
    }

    public Vec2 rodPin(Member driven) {
        return driven == Member.BUCKET
                ? bucketRodPin
                : point(driven, machine.cylinder(driven).rodPin());
    }

    public double cylinderLength(Member driven) {
        return rodPin(driven).distanceTo(basePin(driven));
    }

    public CylinderLengths lengths() {
        return new CylinderLengths(
                cylinderLength(Member.BOOM), cylinderLength(Member.STICK), cylinderLength(Member.BUCKET));
    }

    /** The moment about a member's joint per newton of push: also the cylinder's extension per radian. */
    public double momentArm(Member driven) {
        Vec2 push = push(driven);
        if (driven == Member.BUCKET && machine.tool() instanceof Tool.BucketLinkage linkage) {
            Vec2 rocker = bucketRodPin.minus(point(Member.STICK, linkage.rockerPivot()));
            Vec2 bucketPin = point(Member.BUCKET, linkage.bucketPin());
            Vec2 coupler = bucketPin.minus(bucketRodPin);
            return rocker.cross(push) * bucketPin.minus(joint(driven)).cross(coupler) / rocker.cross(coupler);
        }
        return rodPin(driven).minus(joint(driven)).cross(push);
    }

    /** The bucket cylinder's moment arm about the stick's joint, which it spans on a face shovel only. */
    public double bucketCylinderArmOnStick() {
        return machine.isShovel() ? bucketRodPin.minus(joint(Member.STICK)).cross(push(Member.BUCKET)) : 0;
    }

    /** Everything that slews, with an empty bucket. Cylinders and linkage bars count at their end pins. */
    public List<PointMass> masses() {
        List<PointMass> masses = new ArrayList<>(18);
        for (Member member : machine.slewingMembers()) {
            Link link = machine.link(member);
            masses.add(new PointMass(member, link.mass(), point(member, link.centre()), link.centreZ()));
            if (member != Member.PLATFORM) {
                Actuator cylinder = machine.cylinder(member);
                masses.add(new PointMass(baseCarrier(member), cylinder.massAtBasePin(), basePin(member), 0));
                masses.add(new PointMass(rodCarrier(member), cylinder.massAtRodPin(), rodPin(member), 0));
            }
        }
        if (machine.tool() instanceof Tool.BucketLinkage linkage) {
            double halfRocker = linkage.rockerMass() / 2;
            double halfCoupler = linkage.couplerMass() / 2;
            masses.add(new PointMass(Member.STICK, halfRocker, point(Member.STICK, linkage.rockerPivot()), 0));
            masses.add(new PointMass(Member.STICK, halfRocker + halfCoupler, bucketRodPin, 0));
            masses.add(new PointMass(Member.BUCKET, halfCoupler, point(Member.BUCKET, linkage.bucketPin()), 0));
        }
        return masses;
    }

    /** The share of a full load that stays in the bucket at its inclination, from 0 to 1. */
    public double fill() {
        double cosine = axes[Member.BUCKET.ordinal()].x();
        return Math.max(0, machine.isShovel() ? cosine : -cosine);
    }

    /** The soil that the bucket holds at its inclination, at the bucket's mass centre. */
    PointMass soil() {
        Link bucket = machine.bucket();
        Vec2 centre = point(Member.BUCKET, bucket.centre());
        double z = bucket.centreZ();
        if (machine.tool() instanceof Tool.Jaw jaw) {
            double share = jaw.link().mass() / (jaw.link().mass() + bucket.mass());
            centre = centre.plus(
                    point(Member.JAW, jaw.link().centre()).minus(centre).times(share));
            z += share * (jaw.link().centreZ() - z);
        }
        return new PointMass(Member.BUCKET, machine.work().soilDensity() * machine.bucketVolume() * fill(), centre, z);
    }

    /** The moment of inertia about the slewing axis of everything that slews, with an empty bucket. */
    public double slewingInertia() {
        double inertia = 0;
        for (PointMass mass : masses()) {
            inertia += mass.mass() * (mass.at().x() * mass.at().x() + mass.z() * mass.z());
        }
        for (Member member : machine.slewingMembers()) {
            inertia += machine.link(member)
                    .inertia()
                    .times(Vector3D.PLUS_J, inclination(member))
                    .getY();
        }
        return inertia;
    }

    /**
     * The pins by their symbols, in which 2 is the platform, 3 the boom, 4 the stick, 5 the bucket and 6 the jaw: O is
     * a member's joint, B and A are the base and rod pins of its cylinder, and T is the tip. A backhoe also has the
     * rocker's pivot P and the coupler's pin K on the bucket.
     */
    public Map<String, Vec2> pins() {
        Map<String, Vec2> pins = new LinkedHashMap<>();
        for (Member member : machine.slewingMembers()) {
            int number = member.ordinal() + 1;
            pins.put("O" + number, joint(member));
            if (member != Member.PLATFORM) {
                pins.put("B" + number, basePin(member));
                pins.put("A" + number, rodPin(member));
            }
        }
        if (machine.tool() instanceof Tool.BucketLinkage linkage) {
            pins.put("P", point(Member.STICK, linkage.rockerPivot()));
            pins.put("K", point(Member.BUCKET, linkage.bucketPin()));
        }
        pins.put("T", tip);
        return pins;
    }

    private Vec2 push(Member driven) {
        return rodPin(driven).minus(basePin(driven)).normalised();
    }

    private Member baseCarrier(Member driven) {
        return switch (driven) {
            case STICK -> Member.BOOM;
            case BUCKET -> machine.isShovel() ? Member.BOOM : Member.STICK;
            case JAW -> Member.BUCKET;
            default -> Member.PLATFORM;
        };
    }

    private Member rodCarrier(Member driven) {
        return driven == Member.BUCKET && !machine.isShovel() ? Member.STICK : driven;
    }
}
