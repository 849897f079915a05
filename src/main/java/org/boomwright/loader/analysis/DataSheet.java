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
import org.boomwright.loader.Travel;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.measures.Resolution;
import org.jspecify.annotations.Nullable;

/** The brochure figures of one loader, in SI units. They are model values, not certified ones. */
public final class DataSheet {
    private static final int LIFT_STEPS = 90;
    private static final int DRAFT_STEPS = 10;
    private static final int BISECTIONS = 24;

    private final Loader loader;
    private final WorkingRange range;
    private final int steps;

    // Found when first asked for, since a search needs few of the figures.
    private volatile @Nullable List<LiftCapacity> liftCapacity;

    public DataSheet(Loader loader) {
        this(loader, Resolution.FULL);
    }

    public DataSheet(Loader loader, Resolution resolution) {
        this.loader = loader;
        range = loader.range();
        steps = resolution == Resolution.DRAFT ? DRAFT_STEPS : LIFT_STEPS;
    }

    public Loader loader() {
        return loader;
    }

    /** From the lowest boom angle to the top. */
    public List<LiftCapacity> liftCapacity() {
        List<LiftCapacity> known = liftCapacity;
        if (known == null) {
            known = IntStream.rangeClosed(0, steps)
                    .mapToObj(step ->
                            LiftCapacity.at(loader, range.keyPoses().lift().at((double) step / steps)))
                    .toList();
            liftCapacity = known;
        }
        return known;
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

    /**
     * At the top, as far as the bucket tips until its cylinder ends, the linkage is at its least allowed transmission
     * angle, or the cutting edge meets the boom's axis.
     */
    public Pose fullDump() {
        double top = range.keyPoses().top();
        Pose required = dumping(top);
        Pose reached = required;
        Travel travel = range.travel(Drive.BUCKET);
        double beyond = reached.type().pistonSideDigs() ? travel.shortest() : travel.longest();
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (beyond + reached.cylinderLength(Drive.BUCKET)) / 2;
            Optional<Pose> pose = driven(top, middle)
                    .filter(found -> found.transmissionAngle()
                            >= loader.study().requirements().minTransmissionAngle())
                    // Past a half turn a floor angle comes back positive.
                    .filter(found -> found.bucketAngle() > -Math.PI && found.floorAngle() <= required.floorAngle());
            if (pose.isPresent()) {
                reached = pose.get();
            } else {
                beyond = middle;
            }
        }
        return reached;
    }

    /** The floor angle after lowering to the ground from full dump; absent if the linkage jams on the way. */
    public OptionalDouble returnToDig() {
        return returnToDig(fullDump());
    }

    /** The same from another dumped pose, such as that at the required dump angle. */
    public OptionalDouble returnToDig(Pose dumped) {
        Interval lowering =
                new Interval(range.keyPoses().ground(), range.keyPoses().top());
        List<Optional<Pose>> way = IntStream.range(0, steps)
                .mapToObj(step -> driven(lowering.at((double) step / steps), dumped.cylinderLength(Drive.BUCKET)))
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
        return loader.masses().all(range.carriedLift().get(0), 0).stream()
                .mapToDouble(Masses.Lump::mass)
                .sum();
    }

    /** What the cylinders can lift all the way. */
    public double hydraulicCapacity() {
        return liftCapacity().stream()
                .mapToDouble(LiftCapacity::hydraulic)
                .min()
                .orElseThrow();
    }

    /** The least over the lift. */
    public OptionalDouble straightTippingLoad() {
        return liftCapacity().stream()
                .flatMapToDouble(capacity -> capacity.straightTipping().stream())
                .min();
    }

    public OptionalDouble articulatedTippingLoad() {
        return liftCapacity().stream()
                .flatMapToDouble(capacity -> capacity.articulatedTipping().stream())
                .min();
    }

    /** Half the articulated tipping load. */
    public OptionalDouble ratedLoad() {
        return articulatedTippingLoad().stream().map(load -> load / 2).findAny();
    }

    private Optional<Pose> driven(double boomAngle, double cylinderLength) {
        return range.kinematics()
                .atCylinderLength(boomAngle, cylinderLength)
                .pose()
                .filter(pose -> pose.transmissionAngle() > 0);
    }
}
