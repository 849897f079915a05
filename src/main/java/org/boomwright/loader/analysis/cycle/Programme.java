package org.boomwright.loader.analysis.cycle;

import java.util.List;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.study.StudyValue;

/**
 * What the driver does, after the published cycle of the 15 t loader. Distances grow with the wheelbase, and the angles
 * are the machine's own key poses. How travel and rolling back overlap within a dig is assumed.
 */
final class Programme {
    private static final double PUBLISHED_WHEELBASE = 3.03;
    private static final double SHUTTLE_DISTANCE = 4.65;
    private static final double SHUTTLE_TIME = 6.5;
    private static final double DUMP_TIME = 3;
    private static final double ARC_RISE = Math.toRadians(5.67);

    private final WorkingRange range;
    private final Track travel;
    private final Track articulation;
    private final Track boom;
    private final Track diggingBucket;
    private final Track dumpingBucket;
    private final List<Stage> stages;

    /** A time of the programme, and how fast it passes. */
    record Clock(double time, double rate) {}

    /** The machine's position and speeds at one time. */
    record Instant(
            Pose pose, Motion motion, double travel, double speed, double articulation, double articulationRate) {
        /** Where the cutting edge is, measured like the travel. */
        Vec2 edge() {
            return pose.ow().plus(new Vec2(travel, 0));
        }

        Instant slipping(double lostTravel, double realSpeed) {
            return new Instant(pose, motion, travel - lostTravel, realSpeed, articulation, articulationRate);
        }
    }

    Programme(WorkingRange range, Digging digging, double slowdown) {
        this.range = range;
        KeyPoses key = range.keyPoses();
        double metre = range.study().machine().wheelbase() / PUBLISHED_WHEELBASE;
        double dugBoom = digging == Digging.ARC ? Math.min(key.carry() + ARC_RISE, key.top()) : key.carry();
        double flat = range.pose(key.ground(), 0).bucketAngle();
        double rolledBack = range.rolledBack(dugBoom).bucketAngle();
        travel = new Track(0, slowdown);
        boom = new Track(key.ground(), slowdown);
        diggingBucket = new Track(flat, slowdown);
        double dug = switch (digging) {
            case STRAIGHT -> {
                travel.to(3.05 * metre, 0, 4.5);
                boom.to(dugBoom, 3.5, 6);
                diggingBucket.to(rolledBack, 3.5, 6);
                yield 6;
            }
            case STEPPED -> {
                travel.to(2.7 * metre, 0, 3.5).to(3.3 * metre, 4, 5.5);
                boom.to((key.ground() + dugBoom) / 2, 3, 4.5).to(dugBoom, 5, 7);
                diggingBucket.to(flat + (rolledBack - flat) / 3, 3, 4.5).to(rolledBack, 5, 7);
                yield 7;
            }
            case ARC -> {
                travel.to(5.6 * metre, 0, 5);
                boom.to(dugBoom, 3, 5).to(key.carry(), 5, 9);
                diggingBucket.to(rolledBack, 3, 5);
                yield 5;
            }
        };
        double reversed = dug + SHUTTLE_TIME;
        double arrived = reversed + SHUTTLE_TIME;
        double dumped = arrived + DUMP_TIME;
        double atPile = travel.value(dug * slowdown);
        travel.to(atPile - SHUTTLE_DISTANCE * metre, dug, reversed).to(atPile, reversed, arrived);
        articulation = new Track(0, slowdown)
                .to(Math.toRadians(20), dug + 2, reversed)
                .to(-range.study().get(StudyValue.ARTICULATION), reversed, reversed + 4)
                .to(0, reversed + 4, arrived);
        boom.to(key.top(), reversed, arrived);
        Pose tipped = range.pose(key.top(), range.study().requirements().dumpAngle());
        dumpingBucket = new Track(range.rolledBack(key.top()).bucketAngle(), slowdown)
                .to(tipped.bucketAngle(), arrived, dumped);
        stages = List.of(
                new Stage("Dig", new Interval(0, dug * slowdown)),
                new Stage("Reverse", new Interval(dug * slowdown, reversed * slowdown)),
                new Stage("Forward, lifting", new Interval(reversed * slowdown, arrived * slowdown)),
                new Stage("Dump", new Interval(arrived * slowdown, dumped * slowdown)));
    }

    List<Stage> stages() {
        return stages;
    }

    Interval dig() {
        return stages.get(0).time();
    }

    Interval lift() {
        return stages.get(2).time();
    }

    /** From the truck back to the pile takes as long as reversing and driving up did. */
    double wayBack() {
        return dump().min() - dig().max();
    }

    double speed(double time) {
        return travel.rate(time);
    }

    Interval dump() {
        return stages.get(stages.size() - 1).time();
    }

    /** How much of the bucket's swing at the top is done. */
    double dumpedShare(double time) {
        double start = dumpingBucket.value(dump().min());
        return (dumpingBucket.value(time) - start) / (dumpingBucket.value(dump().max()) - start);
    }

    Instant at(double time) {
        Clock clock = new Clock(time, 1);
        return at(clock, clock, clock);
    }

    /** Only within the dig may the clocks of boom and bucket differ. */
    Instant at(Clock ofBoom, Clock ofBucket, Clock ofWheels) {
        double time = ofBucket.time;
        double boomAngle = boom.value(ofBoom.time);
        double boomRate = ofBoom.rate * boom.rate(ofBoom.time);
        Pose pose;
        Motion motion;
        if (time > dig().max() && time < dump().min()) {
            pose = range.held(boomAngle, range.rolledBackLength());
            motion = Motion.lifting(pose, boomRate);
        } else {
            Track bucket = time <= dig().max() ? diggingBucket : dumpingBucket;
            pose = range.pose(
                    boomAngle,
                    boomAngle
                            + bucket.value(time)
                            + range.study().machine().bucket().floorAngle());
            motion = Motion.of(pose, boomRate, ofBucket.rate * bucket.rate(time));
        }
        return new Instant(
                pose,
                motion,
                travel.value(ofWheels.time),
                ofWheels.rate * travel.rate(ofWheels.time),
                articulation.value(ofWheels.time),
                ofWheels.rate * articulation.rate(ofWheels.time));
    }
}
