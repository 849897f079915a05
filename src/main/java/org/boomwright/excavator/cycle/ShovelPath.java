package org.boomwright.excavator.cycle;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** A face shovel's coordinates over the time of a cycle, which run from key pose to key pose. */
final class ShovelPath {
    private static final double DIFFERENCE_STEP = 1e-3;

    private final Excavator shovel;
    private final Coordinate slew;
    private final Coordinate boom;
    private final Coordinate stick;
    private final Coordinate bucketCylinder;
    private final Coordinate jaw;

    ShovelPath(Excavator shovel, ShovelTask task, Cut cut) {
        this.shovel = shovel;
        Vec2 toTip = Cut.tipFromBucketJoint(shovel);
        Vec2 startJoint = task.startTip().minus(Vec2.polar(toTip.length(), -task.tipLineAngle()));
        JointAngles start = reach(startJoint, "start_tip_m", "at the start");
        JointAngles crowded =
                reach(startJoint.plus(new Vec2(cut.crowdDistance(), 0)), "start_tip_m", "at the end of the crowd");
        Vec2 offset = task.dumpOffset();
        JointAngles dump = reach(task.dumpPoint().plus(new Vec2(-offset.x(), offset.y())), "dump_point_m", "to dump");

        double startInclination = -task.tipLineAngle() - toTip.angle();
        double startLength = bucketCylinderLength(start, startInclination - start.upTo(Member.STICK));
        double curled =
                bucketAngle(crowded.stick(), startLength, task.timing().crowd().end()) + cut.curlAngle();
        double filledLength = bucketCylinderLength(crowded, curled);

        ShovelTask.Timing timing = task.timing();
        slew = thereAndBack(0, timing.slewOut(), task.slewAngle(), timing.slewBack());
        boom = throughKeyPoses(timing, start.boom(), crowded.boom(), dump.boom());
        stick = throughKeyPoses(timing, start.stick(), crowded.stick(), dump.stick());
        bucketCylinder = thereAndBack(startLength, timing.fill(), filledLength - startLength, timing.lower());
        jaw = thereAndBack(0, timing.jawOpen(), task.jawOpening(), timing.lower());
    }

    Motion at(double time) {
        // The bucket's angle follows from the stick's and from its cylinder, so it is differentiated numerically.
        double before = bucketAngle(time - DIFFERENCE_STEP);
        double now = bucketAngle(time);
        double after = bucketAngle(time + DIFFERENCE_STEP);
        return new Motion(
                shovel.pose(new JointAngles(boom.value(time), stick.value(time), now, jaw.value(time)))
                        .orElseThrow(),
                new JointAngles(
                        boom.rate(time), stick.rate(time), (after - before) / (2 * DIFFERENCE_STEP), jaw.rate(time)),
                new JointAngles(
                        boom.acceleration(time),
                        stick.acceleration(time),
                        (after - 2 * now + before) / (DIFFERENCE_STEP * DIFFERENCE_STEP),
                        jaw.acceleration(time)),
                slew.value(time),
                slew.rate(time),
                slew.acceleration(time));
    }

    private double bucketAngle(double time) {
        return bucketAngle(stick.value(time), bucketCylinder.value(time), time);
    }

    private double bucketAngle(double stickAngle, double length, double time) {
        double angle = shovel.shovelBucketAngle(stickAngle, length);
        if (Double.isNaN(angle)) {
            throw new InputException(
                    "start_tip_m",
                    "at " + Numbers.fixed(time, 2) + " s the bucket cylinder cannot reach the bucket;"
                            + " move the start or the dump point, or change the tip line angle");
        }
        return angle;
    }

    /** Refuses an angle that lies beyond the cylinder's dead centre, since its length would give another angle. */
    private double bucketCylinderLength(JointAngles arm, double bucketAngle) {
        double length = shovel.pose(new JointAngles(arm.boom(), arm.stick(), bucketAngle))
                .orElseThrow()
                .cylinderLength(Member.BUCKET);
        if (!(Math.cos(shovel.shovelBucketAngle(arm.stick(), length) - bucketAngle) > 1 - 1e-9)) {
            throw new InputException(
                    "tip_line_angle_deg",
                    "the bucket would have to turn past its cylinder's dead centre; change this angle or the start");
        }
        return length;
    }

    /** The boom's and stick's angles that put the bucket's joint at a point, with the stick's joint uppermost. */
    private JointAngles reach(Vec2 target, String place, String when) {
        Vec2 boomSpan = shovel.boom().next();
        Vec2 stickSpan = shovel.stick().next();
        Vec2 foot = shovel.pose(JointAngles.ZERO).orElseThrow().joint(Member.BOOM);
        Vec2 knee = Circles.meetLeft(foot, boomSpan.length(), target, stickSpan.length())
                .orElseThrow(() -> new InputException(
                        place,
                        "is out of reach: " + when + " the bucket's joint would be "
                                + Numbers.fixed(target.distanceTo(foot), 2)
                                + " m from the boom's foot, but boom and stick span "
                                + Numbers.fixed(Math.abs(boomSpan.length() - stickSpan.length()), 2) + " to "
                                + Numbers.fixed(boomSpan.length() + stickSpan.length(), 2) + " m"));
        double boomAngle = knee.minus(foot).angle() - boomSpan.angle();
        double stickAngle = target.minus(knee).rotated(-boomAngle).angle() - stickSpan.angle();
        return new JointAngles(boomAngle, stickAngle, 0);
    }

    private static Coordinate throughKeyPoses(ShovelTask.Timing timing, double start, double crowded, double dump) {
        return new Coordinate(
                start,
                List.of(
                        new Change(timing.crowd(), crowded - start),
                        new Change(timing.lift(), dump - crowded),
                        new Change(timing.lower(), start - dump)));
    }

    private static Coordinate thereAndBack(double start, Move there, double amount, Move back) {
        return new Coordinate(start, List.of(new Change(there, amount), new Change(back, -amount)));
    }

    private record Change(Move move, double amount) {}

    private record Coordinate(double start, List<Change> changes) {
        double value(double time) {
            return start + sum(move -> move.progress(time));
        }

        double rate(double time) {
            return sum(move -> move.rate(time));
        }

        double acceleration(double time) {
            return sum(move -> move.acceleration(time));
        }

        private double sum(ToDoubleFunction<Move> perUnit) {
            double sum = 0;
            for (Change change : changes) {
                sum += change.amount() * perUnit.applyAsDouble(change.move());
            }
            return sum;
        }
    }
}
