package org.boomwright.loader.forces;

import java.util.List;
import java.util.OptionalDouble;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.ChainLoads;

/**
 * How much a loader can lift at one point of its tool, in one pose. All results are in kilograms.
 *
 * @param masses the whole machine with its tool, but without the load
 */
public record Lifting(Loader loader, Pose pose, List<Masses.Lump> masses, Vec2 loadCentre) {

    /** With the load at the bucket's centre. */
    public static Lifting inBucket(Loader loader, Pose pose) {
        Vec2 centre = loader.study().machine().bucket().body().centre();
        return new Lifting(
                loader, pose, loader.masses().all(pose, 0), pose.o4().plus(centre.rotatedBy(pose.bucketAxis())));
    }

    /** A point mass that moves as the bucket does. */
    public static Masses.Lump onBucket(Pose pose, double mass, Vec2 at) {
        return new Masses.Lump(
                Masses.Carrier.BUCKET, mass, at, 0, pose.type().hinge().index());
    }

    /** What both drives hold at working pressure. */
    public double held() {
        return Math.min(held(Drive.BOOM), held(Drive.BUCKET));
    }

    public double held(Drive drive) {
        double empty = carrying(masses).drive(drive);
        double perKilogram = carrying(List.of(onBucket(pose, 1, loadCentre))).drive(drive);
        double pressure = loader.study().hydraulics().workingPressure();
        double limit = perKilogram >= 0 ? pressure * loader.pushArea(drive) : -pressure * loader.pullArea(drive);
        return Math.max(0, (limit - empty) / perKilogram);
    }

    /** What lifts the rear wheels; absent while the load is behind the front axle, which steering swings the rear towards. */
    public OptionalDouble tipping(double articulation) {
        double axle = loader.study().machine().frontAxleX();
        double cosine = Math.cos(articulation);
        double restoring = 0;
        for (Masses.Lump lump : masses) {
            restoring +=
                    lump.mass() * (axle - lump.at().x() * (lump.carrier() == Masses.Carrier.REAR_FRAME ? cosine : 1));
        }
        double arm = loadCentre.x() - axle;
        return arm > 0 ? OptionalDouble.of(Math.max(0, restoring / arm)) : OptionalDouble.empty();
    }

    private JointForces carrying(List<Masses.Lump> lumps) {
        ChainLoads weights = new ChainLoads(pose.type());
        for (Masses.Lump lump : lumps) {
            if (!lump.carrier().isFrame()) {
                weights.addWeight(lump.body(), lump.at().x(), lump.mass());
            }
        }
        return new JointForces(weights.balance(pose.chain()));
    }
}
