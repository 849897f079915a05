package org.boomwright.loader.analysis;

import java.util.OptionalDouble;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;

/**
 * The heaviest load, in kilograms at the bucket's centre, with the bucket rolled back at one boom angle.
 *
 * @param hydraulic what both drives hold at working pressure
 * @param straightTipping what lifts the rear wheels; absent while the load is behind the front axle
 * @param articulatedTipping the same at full steering lock
 */
public record LiftCapacity(
        Pose pose, double hydraulic, OptionalDouble straightTipping, OptionalDouble articulatedTipping) {
    /** The steering lock that the published work cycle uses; a study does not state one. */
    public static final double FULL_ARTICULATION = Math.toRadians(40);

    static LiftCapacity at(Loader loader, double boomAngle) {
        Pose pose = loader.range().rolledBack(boomAngle);
        return new LiftCapacity(
                pose,
                Math.min(held(loader, pose, Drive.BOOM), held(loader, pose, Drive.BUCKET)),
                tipping(loader, pose, 0),
                tipping(loader, pose, FULL_ARTICULATION));
    }

    private static double held(Loader loader, Pose pose, Drive drive) {
        double empty = loader.forces(pose, 0, Vec2.ZERO).drive(drive);
        double perKilogram = loader.forces(pose, 1, Vec2.ZERO).drive(drive) - empty;
        double pressure = loader.study().hydraulics().workingPressure();
        double limit = perKilogram >= 0 ? pressure * loader.pushArea(drive) : -pressure * loader.pullArea(drive);
        return Math.max(0, (limit - empty) / perKilogram);
    }

    private static OptionalDouble tipping(Loader loader, Pose pose, double articulation) {
        double empty = overturning(loader, pose, 0, articulation);
        double perKilogram = overturning(loader, pose, 1, articulation) - empty;
        return perKilogram > 0 ? OptionalDouble.of(Math.max(0, -empty / perKilogram)) : OptionalDouble.empty();
    }

    /** Mass times distance ahead of the front axle. Steering swings the rear frame towards that axle. */
    private static double overturning(Loader loader, Pose pose, double payload, double articulation) {
        double axle = loader.study().machine().frontAxleX();
        return loader.masses().all(pose, payload).stream()
                .mapToDouble(lump -> lump.mass()
                        * (lump.at().x() * (lump.carrier() == Masses.Carrier.REAR_FRAME ? Math.cos(articulation) : 1)
                                - axle))
                .sum();
    }
}
