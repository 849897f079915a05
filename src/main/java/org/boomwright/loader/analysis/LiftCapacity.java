package org.boomwright.loader.analysis;

import java.util.OptionalDouble;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.forces.Lifting;
import org.boomwright.loader.study.StudyValue;

/**
 * The heaviest load, in kilograms at the bucket's centre, with the bucket rolled back at one boom angle.
 *
 * @param hydraulic what both drives hold at working pressure
 * @param straightTipping what lifts the rear wheels; absent while the load is behind the front axle
 * @param articulatedTipping the same at full steering lock
 */
public record LiftCapacity(
        Pose pose, double hydraulic, OptionalDouble straightTipping, OptionalDouble articulatedTipping) {
    /** The steering lock of the published work cycle, and of a study that states none. */
    public static final double FULL_ARTICULATION = Math.toRadians(40);

    static LiftCapacity at(Loader loader, double boomAngle) {
        Lifting lifting = Lifting.inBucket(loader, loader.range().rolledBack(boomAngle));
        return new LiftCapacity(
                lifting.pose(),
                lifting.held(),
                lifting.tipping(0),
                lifting.tipping(loader.study().get(StudyValue.ARTICULATION)));
    }
}
