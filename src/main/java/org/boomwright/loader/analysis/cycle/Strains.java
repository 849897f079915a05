package org.boomwright.loader.analysis.cycle;

import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Limit;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;

/** How much of each of the machine's limits a sample takes up: 1 is at the limit. */
record Strains(Loader loader) {
    /** A cylinder that is slower than this only holds its load, to within rounding. */
    private static final double STANDING = 1e-9;

    private static final double JUST_WITHIN = 1 - 1e-6;

    record Strain(Limit limit, double share) {
        Strain or(Strain other) {
            return other.share > share ? other : this;
        }
    }

    double flow(CycleSample sample, Drive drive) {
        double extension = sample.motion().extension(drive);
        return extension * loader.suppliedArea(drive, extension);
    }

    /** Both drives share one pump, which works against the higher of their pressures. */
    double pump(CycleSample sample) {
        double pressure = relief(sample).share * loader.study().hydraulics().workingPressure();
        return (Math.abs(flow(sample, Drive.BOOM)) + Math.abs(flow(sample, Drive.BUCKET)))
                / loader.study().hydraulics().pump().flow(pressure);
    }

    /** Of the working pressure, in the cylinders that move against their load. */
    Strain relief(CycleSample sample) {
        Strain worst = new Strain(Limit.BOOM_PUSH, 0);
        for (Drive drive : Drive.values()) {
            if (Math.abs(sample.motion().extension(drive)) > STANDING) {
                double pressure = sample.power(drive) / Math.abs(flow(sample, drive));
                worst = worst.or(new Strain(
                        limit(drive, sample.forces()),
                        pressure / loader.study().hydraulics().workingPressure()));
            }
        }
        return worst;
    }

    /** Of a pressure, in any chamber. */
    Strain pressure(JointForces forces, double allowed) {
        return pressure(Drive.BOOM, forces, allowed).or(pressure(Drive.BUCKET, forces, allowed));
    }

    /** The force under the hinge that keeps the boom cylinders just within a pressure. Above carry height there is none. */
    double underHeel(CycleSample sample, double allowed) {
        Pose pose = sample.pose();
        double excess = sample.forces().boomDrive() - JUST_WITHIN * allowed * loader.pushArea(Drive.BOOM);
        return excess > 0 && pose.boomAngle() <= loader.range().keyPoses().carry()
                ? excess * pose.lever(Drive.BOOM) / (pose.o4().x() - pose.o3().x())
                : 0;
    }

    /** What the tyres can push or brake with. */
    double grip(CycleSample sample) {
        return loader.study().site().adhesion() * Gravity.G * mass(sample);
    }

    double mass(CycleSample sample) {
        return loader.masses().all(sample.pose(), sample.payload()).stream()
                .mapToDouble(Masses.Lump::mass)
                .sum();
    }

    /** One less the share of the weight that the lighter axle still carries. Static and unsteered, as in K2. */
    Strain tipping(CycleSample sample, double couple, double underHeel) {
        Machine machine = loader.study().machine();
        Vec2 front = new Vec2(machine.frontAxleX(), 0);
        double weight = 0;
        double righting = sample.pose().ow().minus(front).cross(sample.resistance())
                + couple
                + underHeel * (sample.pose().o4().x() - front.x());
        for (Masses.Lump lump : loader.masses().all(sample.pose(), sample.payload())) {
            weight += Gravity.G * lump.mass();
            righting += Gravity.G * lump.mass() * (front.x() - lump.at().x());
        }
        double onRear = righting / machine.wheelbase();
        double onFront = weight - sample.resistance().y() - underHeel - onRear;
        return new Strain(Limit.TIPPING_FORWARD, 1 - onRear / weight)
                .or(new Strain(Limit.TIPPING_BACKWARD, 1 - onFront / weight));
    }

    private Strain pressure(Drive drive, JointForces forces, double allowed) {
        return new Strain(
                limit(drive, forces),
                (loader.pistonPressure(drive, forces) + loader.rodPressure(drive, forces)) / allowed);
    }

    private static Limit limit(Drive drive, JointForces forces) {
        if (forces.drive(drive) > 0) {
            return drive == Drive.BOOM ? Limit.BOOM_PUSH : Limit.BUCKET_PUSH;
        }
        return drive == Drive.BOOM ? Limit.BOOM_PULL : Limit.BUCKET_PULL;
    }
}
