package org.boomwright.excavator;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;

/**
 * The statics of one pose: what force the soil can put on the tip before something gives way, and what then loads
 * the slewing bearing. The weights are summed once, so that each further force direction costs a few operations.
 */
public final class Digging {
    private final Pose pose;
    private final Excavator machine;
    private final double frontEdge;
    private final double rearEdge;
    private final double weightAboutFront;
    private final double weightAboutRear;
    private final double slidingForce;
    private final double turningMoment;
    private final double bucketArmOnStick;
    private final Drive boom;
    private final Drive stick;
    private final Drive bucket;
    private final Wrench weight;

    /** With the soil that the bucket's inclination lets it hold. */
    public Digging(Pose pose, Heading heading) {
        this(pose, heading, pose.soil());
    }

    public Digging(Pose pose, Heading heading, PointMass payload) {
        this.pose = pose;
        machine = pose.machine();
        List<PointMass> masses = pose.masses();
        masses.add(payload);
        weight = weightOf(masses, Member.PLATFORM);

        Undercarriage base = machine.undercarriage();
        frontEdge = heading.frontEdge(base);
        rearEdge = heading.rearEdge(base);
        double baseWeight = base.mass() * Gravity.G;
        weightAboutFront =
                weight.momentAbout(new Vec2(frontEdge, 0)) - baseWeight * (heading.massCentre(base) - frontEdge);
        weightAboutRear =
                weight.momentAbout(new Vec2(rearEdge, 0)) - baseWeight * (heading.massCentre(base) - rearEdge);
        slidingForce = machine.work().adhesion() * machine.mass() * Gravity.G;
        turningMoment = machine.turningMoment();

        bucketArmOnStick = pose.bucketCylinderArmOnStick();
        boom = drive(Member.BOOM, masses, 0);
        bucket = drive(Member.BUCKET, masses, 0);
        stick = drive(Member.STICK, masses, bucket.holding * bucketArmOnStick);
    }

    public Pose pose() {
        return pose;
    }

    /** Why the machine cannot dig here, if it cannot. The forces of such a pose mean nothing. */
    public Optional<PoseFault> fault() {
        if (pose.tip().x() < frontEdge + machine.work().reachMargin()) {
            return Optional.of(PoseFault.TOO_CLOSE);
        }
        if (weightAboutFront <= 0 || weightAboutRear >= 0) {
            return Optional.of(PoseFault.TIPS_OVER);
        }
        return boom.holds() && stick.holds() && bucket.holds() ? Optional.empty() : Optional.of(PoseFault.CANNOT_HOLD);
    }

    /** The unit vector of a force at an angle to the bucket's x axis. */
    public Vec2 direction(double angleToBucket) {
        return Vec2.unit(pose.inclination(Member.BUCKET) + angleToBucket);
    }

    public LimitForces limits(Vec2 direction) {
        double bucketPerNewton = bucket.perNewton(direction, 0);
        return new LimitForces(
                stability(direction),
                slidingForce / Math.abs(direction.x()),
                boom.limit(boom.perNewton(direction, 0)),
                stick.limit(stick.perNewton(direction, bucketPerNewton * bucketArmOnStick)),
                bucket.limit(bucketPerNewton));
    }

    /**
     * The soil's force on the bucket.
     *
     * @param turningShare how much of the moment that would turn the machine on the ground the side force uses up
     */
    public Vector3D force(Vec2 direction, double inPlane, double turningShare) {
        double x = direction.x() * inPlane;
        double side = (turningMoment * turningShare + x * machine.work().sideOffset())
                / pose.tip().x();
        return new Vector3D(x, direction.y() * inPlane, side);
    }

    /** What the weights and a force on the tip together put on the bearing. */
    public Wrench load(Vector3D force) {
        return weight.plus(
                Wrench.of(force, fromBearing(pose.tip()), machine.work().sideOffset()));
    }

    private double stability(Vec2 direction) {
        double frontLever = pose.tip().minus(new Vec2(frontEdge, 0)).cross(direction);
        double rearLever = pose.tip().minus(new Vec2(rearEdge, 0)).cross(direction);
        return Math.min(
                frontLever < 0 ? -weightAboutFront / frontLever : Double.POSITIVE_INFINITY,
                rearLever > 0 ? -weightAboutRear / rearLever : Double.POSITIVE_INFINITY);
    }

    private Drive drive(Member member, List<PointMass> masses, double momentOfOtherCylinder) {
        Actuator cylinder = machine.cylinder(member);
        double arm = pose.momentArm(member);
        double weightMoment = weightOf(masses, member).momentAbout(fromBearing(pose.joint(member)));
        return new Drive(
                pose.tip().minus(pose.joint(member)),
                arm,
                -(weightMoment + momentOfOtherCylinder) / arm,
                machine.work().pushForce(cylinder),
                machine.work().pullForce(cylinder));
    }

    private Wrench weightOf(List<PointMass> masses, Member carrier) {
        double total = 0;
        double timesX = 0;
        double timesZ = 0;
        for (PointMass mass : masses) {
            if (carrier.carries(mass.member())) {
                double force = mass.mass() * Gravity.G;
                total += force;
                timesX += force * mass.at().x();
                timesZ += force * mass.z();
            }
        }
        return new Wrench(0, -total, 0, timesZ, 0, -timesX);
    }

    private Vec2 fromBearing(Vec2 point) {
        return point.minus(pose.joint(Member.PLATFORM));
    }

    /** A cylinder's force is {@code holding} for the weights, and grows in proportion to the digging force. */
    private record Drive(Vec2 toTip, double arm, double holding, double push, double pull) {
        boolean holds() {
            return holding > -pull && holding < push;
        }

        double perNewton(Vec2 direction, double momentOfOtherCylinder) {
            return -(toTip.cross(direction) + momentOfOtherCylinder) / arm;
        }

        double limit(double perNewton) {
            return (perNewton > 0 ? push - holding : pull + holding) / Math.abs(perNewton);
        }
    }
}
