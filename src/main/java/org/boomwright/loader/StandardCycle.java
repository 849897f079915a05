package org.boomwright.loader;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.Chain;
import org.boomwright.loader.study.StudyValue;

/** The quasi-static dig, lift and dump on which friction, cycle time and mass are judged. */
public final class StandardCycle {
    private final Loader loader;
    private final WorkingRange range;
    private final Chain.Boom lowest;
    private final Chain.Boom top;
    private final Pose dug;
    private final Pose lifted;
    private final Vec2 forceFromBucket;
    private final double fullDiggingForce;

    /**
     * One moment of the cycle.
     *
     * @param motion per whole operation, as if it took one second
     */
    public record State(Pose pose, double payload, Vec2 edgeForce, JointForces forces, Motion motion) {}

    public StandardCycle(Loader loader) {
        this.loader = loader;
        range = loader.range();
        lowest = range.kinematics().chain().boomAt(range.keyPoses().lowest());
        top = range.kinematics().chain().boomAt(range.keyPoses().top());
        dug = range.rolledBack(range.keyPoses().lowest());
        lifted = lifting(range.keyPoses().top());
        forceFromBucket = Vec2.unit(loader.study().criteria().cycle().forceDirection());
        Pose flat = range.pose(dug.boomAngle(), 0);
        Hodograph limits = loader.hodograph(flat, 0);
        Vec2 direction = flat.bucketAxis().rotatedBy(forceFromBucket);
        fullDiggingForce = limits.tippingForce(direction)
                .orElseGet(() -> limits.along(direction).force());
    }

    /** The pose at a share (0…1) of an operation. */
    Pose pose(Operation operation, double share) {
        return switch (operation) {
            case DIG ->
                Assembly.of(lowest.atFloorAngle(share * dug.floorAngle())).orThrow();
            case LIFT -> lifting(range.keyPoses().lift().at(share));
            case DUMP ->
                Assembly.of(top.atFloorAngle(lifted.floorAngle() + share * dumpSwing()))
                        .orThrow();
        };
    }

    public State state(Operation operation, double share) {
        Pose pose = pose(operation, share);
        double payload = loader.study().payload();
        return switch (operation) {
            case DIG -> {
                Vec2 direction = pose.bucketAxis().rotatedBy(forceFromBucket);
                double force = fullDiggingForce * Math.cos(pose.floorAngle());
                if (loader.study().isOn(StudyValue.CAP_FORCE)) {
                    force = Math.min(
                            force, loader.hodograph(pose, 0).along(direction).force());
                }
                yield state(pose, 0, direction.times(force), Motion.of(pose, 0, dug.floorAngle()));
            }
            case LIFT ->
                state(
                        pose,
                        payload,
                        Vec2.ZERO,
                        Motion.lifting(pose, range.keyPoses().lift().width()));
            case DUMP -> state(pose, (1 - share) * payload, Vec2.ZERO, Motion.of(pose, 0, dumpSwing()));
        };
    }

    private State state(Pose pose, double payload, Vec2 edgeForce, Motion motion) {
        return new State(pose, payload, edgeForce, loader.forces(pose, payload, edgeForce), motion);
    }

    private Pose lifting(double boomAngle) {
        return range.held(boomAngle, dug.cylinderLength(Drive.BUCKET));
    }

    private double dumpSwing() {
        return loader.study().requirements().dumpAngle() - lifted.floorAngle();
    }
}
