package org.boomwright.loader.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Breakout;
import org.boomwright.loader.Drive;
import org.boomwright.loader.DriveChecks;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;

/** The brochure figures of one loader, in SI units. They are model values, not certified ones. */
public final class DataSheet {
    private static final int LIFT_STEPS = 90;
    private static final int BISECTIONS = 40;

    private final Loader loader;
    private final WorkingRange range;
    private final List<LiftCapacity> liftCapacity;
    private final Pose fullDump;

    public DataSheet(Loader loader) {
        this.loader = loader;
        range = loader.range();
        liftCapacity = IntStream.rangeClosed(0, LIFT_STEPS)
                .mapToObj(
                        step -> LiftCapacity.at(loader, range.keyPoses().lift().at((double) step / LIFT_STEPS)))
                .toList();
        fullDump = findFullDump();
    }

    public Loader loader() {
        return loader;
    }

    /** From the lowest boom angle to the top. */
    public List<LiftCapacity> liftCapacity() {
        return liftCapacity;
    }

    /** At the required dump angle. */
    public Pose dumping(double boomAngle) {
        return range.pose(boomAngle, loader.study().requirements().dumpAngle());
    }

    /** How far the cutting edge is ahead of the front tyres. */
    public double reach(Pose pose) {
        Machine machine = loader.study().machine();
        return pose.ow().x() - machine.frontAxleX() - machine.wheelRadius();
    }

    /** The dumping pose that reaches furthest: with a level boom, if the boom can be level. */
    public Pose furthestDump() {
        return dumping(range.keyPoses().lift().clamp(0));
    }

    /** At the top, with the bucket cylinder closed or, if that comes first, the linkage at its least allowed transmission angle. */
    public Pose fullDump() {
        return fullDump;
    }

    /** The floor angle after lowering to the ground from full dump; absent if the linkage jams on the way. */
    public OptionalDouble returnToDig() {
        Interval lowering =
                new Interval(range.keyPoses().ground(), range.keyPoses().top());
        List<Optional<Pose>> way = IntStream.range(0, LIFT_STEPS)
                .mapToObj(
                        step -> driven(lowering.at((double) step / LIFT_STEPS), fullDump.cylinderLength(Drive.BUCKET)))
                .toList();
        return way.stream().allMatch(Optional::isPresent)
                ? OptionalDouble.of(way.get(0).orElseThrow().floorAngle())
                : OptionalDouble.empty();
    }

    public Breakout breakout() {
        return new DriveChecks(range)
                .breakout(loader.design().boomCylinder(), loader.design().bucketCylinder());
    }

    /** Without payload. */
    public double operatingMass() {
        return loader.masses().all(fullDump, 0).stream()
                .mapToDouble(Masses.Lump::mass)
                .sum();
    }

    /** What the cylinders can lift all the way. */
    public double hydraulicCapacity() {
        return liftCapacity.stream().mapToDouble(LiftCapacity::hydraulic).min().orElseThrow();
    }

    /** The least over the lift. */
    public OptionalDouble straightTippingLoad() {
        return liftCapacity.stream()
                .flatMapToDouble(capacity -> capacity.straightTipping().stream())
                .min();
    }

    public OptionalDouble articulatedTippingLoad() {
        return liftCapacity.stream()
                .flatMapToDouble(capacity -> capacity.articulatedTipping().stream())
                .min();
    }

    /** Half the articulated tipping load. */
    public OptionalDouble ratedLoad() {
        return articulatedTippingLoad().stream().map(load -> load / 2).findAny();
    }

    private Pose findFullDump() {
        double top = range.keyPoses().top();
        Pose reached = dumping(top);
        double beyond = range.travel(Drive.BUCKET).shortest();
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (beyond + reached.cylinderLength(Drive.BUCKET)) / 2;
            Optional<Pose> pose = driven(top, middle)
                    .filter(found -> found.transmissionAngle()
                            >= loader.study().requirements().minTransmissionAngle());
            if (pose.isPresent()) {
                reached = pose.get();
            } else {
                beyond = middle;
            }
        }
        return reached;
    }

    private Optional<Pose> driven(double boomAngle, double cylinderLength) {
        return range.kinematics()
                .atCylinderLength(boomAngle, cylinderLength)
                .pose()
                .filter(pose -> pose.transmissionAngle() > 0);
    }
}
