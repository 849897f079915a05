package org.boomwright.excavator.cycle;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.excavator.Inertia;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Wrench;
import org.boomwright.geometry.Vec2;

/** The weights and inertial loads of a moving machine, by Newton-Euler with d'Alembert's signs. */
final class RigidBodyLoads {
    private final Motion motion;
    private final Pose pose;
    private final Map<Member, Wrench> byMember = new EnumMap<>(Member.class);

    RigidBodyLoads(Motion motion, List<PointMass> masses, Vector3D gravity) {
        this.motion = motion;
        pose = motion.pose();
        for (Member member : pose.machine().slewingMembers()) {
            byMember.put(member, Wrench.couple(inertialCouple(member)));
        }
        for (PointMass mass : masses) {
            Vector3D force = gravity.subtract(acceleration(mass)).scalarMultiply(mass.mass());
            byMember.merge(mass.member(), Wrench.of(force, fromBearing(mass.at()), mass.z()), Wrench::plus);
        }
    }

    /** Of everything that slews. */
    Wrench total() {
        return carriedBy(Member.PLATFORM);
    }

    /** The in-plane moment about a member's joint, of that member and all beyond it. */
    double momentAtJoint(Member member) {
        return carriedBy(member).momentAbout(fromBearing(pose.joint(member)));
    }

    private Wrench carriedBy(Member carrier) {
        Wrench sum = Wrench.ZERO;
        for (Map.Entry<Member, Wrench> entry : byMember.entrySet()) {
            if (carrier.carries(entry.getKey())) {
                sum = sum.plus(entry.getValue());
            }
        }
        return sum;
    }

    /** Against the ground, in platform axes. */
    private Vector3D acceleration(PointMass mass) {
        // Each member between the platform and the mass adds the motion of its own stretch of the chain.
        Vec2 velocity = Vec2.ZERO;
        Vec2 relative = Vec2.ZERO;
        for (Member member : pose.machine().slewingMembers()) {
            if (member.carries(mass.member())) {
                Vec2 next = pose.machine().link(member).next();
                Vec2 end = member == mass.member() ? mass.at() : pose.point(member, next);
                Vec2 stretch = end.minus(pose.joint(member));
                Vec2 across = stretch.perpendicular();
                double rate = motion.rates().upTo(member);
                double speedUp = motion.accelerations().upTo(member);
                velocity = velocity.plus(across.times(rate));
                relative = relative.plus(across.times(speedUp)).minus(stretch.times(rate * rate));
            }
        }
        // Slewing about y adds the tangential, Coriolis and centripetal terms.
        double rate = motion.slewRate();
        double speedUp = motion.slewAcceleration();
        double x = mass.at().x();
        return new Vector3D(
                relative.x() + speedUp * mass.z() - rate * rate * x,
                relative.y(),
                -speedUp * x - 2 * rate * velocity.x() - rate * rate * mass.z());
    }

    private Vector3D inertialCouple(Member member) {
        double rate = motion.rates().upTo(member);
        Vector3D spin = new Vector3D(0, motion.slewRate(), rate);
        Vector3D spinUp = new Vector3D(
                motion.slewRate() * rate,
                motion.slewAcceleration(),
                motion.accelerations().upTo(member));
        Inertia inertia = pose.machine().link(member).inertia();
        double angle = pose.inclination(member);
        return inertia.times(spinUp, angle)
                .add(spin.crossProduct(inertia.times(spin, angle)))
                .negate();
    }

    private Vec2 fromBearing(Vec2 point) {
        return point.minus(pose.joint(Member.PLATFORM));
    }
}
