package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Joint.frontSlot;
import static org.boomwright.loader.mechanism.Joint.pivotSlot;
import static org.boomwright.loader.mechanism.Joint.rearSlot;

import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Vec2;

/**
 * Places the pins of one linkage on one machine, in closed form. Each pin is where two circles meet: its arm about the
 * pivot, and its bar about the bar's other end. The side on which they meet is the type's and never changes.
 */
public final class Chain {
    private static final double SHORTEST_CYLINDER = 1e-9;

    private final LinkageType type;
    private final Members members;
    private final int bars;
    private final Vec2 o3;
    private final Vec2 o23;
    private final Vec2 framePin;
    private final Vec2 boomEye;
    private final double bucketLength;
    private final double floorOverAxis;

    // By body, in boom coordinates.
    private final Vec2[] pivots;

    // By bar.
    private final double[] lengths;
    private final double[] rearArms;
    private final double[] frontArms;

    // By body: what turns and stretches the driven arm into the driving one, and back. The bucket's driving arm is the
    // unit vector from O4 to Ow.
    private final Vec2[] onward;
    private final Vec2[] backward;

    /** The floor angle αw is that by which the bucket's floor is rolled back from the line O4–Ow. */
    public Chain(Geometry geometry, Vec2 boomPivot, double boomLength, double bucketLength, double floorOverAxis) {
        type = geometry.type();
        members = type.members();
        bars = members.bars.size();
        o3 = boomPivot;
        o23 = o3.plus(geometry.get(Geometry.Polar.BOOM_MOUNT));
        framePin = o3.plus(geometry.get(Geometry.Polar.FRAME_PIN));
        boomEye = geometry.boomEye();
        this.bucketLength = bucketLength;
        this.floorOverAxis = floorOverAxis;
        pivots = new Vec2[bars + 1];
        onward = new Vec2[bars + 1];
        backward = new Vec2[bars + 1];
        lengths = new double[bars];
        rearArms = new double[bars];
        frontArms = new double[bars];
        for (Bar bar : members.bars) {
            bar.length().ifPresent(length -> lengths[bar.index()] = geometry.get(length));
        }
        pivots[0] = Vec2.ZERO;
        for (Lever lever : members.levers) {
            int body = lever.body();
            pivots[body] = geometry.pivot(lever);
            frontArms[body - 1] = geometry.get(lever.driven().length());
            rearArms[body] = geometry.get(lever.driving().length());
            double ratio = (lever.reverses() ? -1 : 1) * frontArms[body - 1] / rearArms[body];
            relateArms(body, ratio, geometry.get(lever.bend()));
        }
        Geometry.Polar bucketPin = Geometry.Polar.BUCKET_PIN;
        pivots[bars] = new Vec2(boomLength, 0);
        frontArms[bars - 1] = geometry.get(bucketPin.radius());
        relateArms(bars, frontArms[bars - 1], geometry.get(bucketPin.direction()) + floorOverAxis);
    }

    private void relateArms(int body, double ratio, double angle) {
        Vec2 turn = Vec2.unit(angle);
        backward[body] = turn.times(ratio);
        onward[body] = new Vec2(turn.x() / ratio, -turn.y() / ratio);
    }

    public LinkageType type() {
        return type;
    }

    /** The boom and all that it alone places, for any number of bucket positions. */
    public Boom boomAt(double boomAngle) {
        return new Boom(boomAngle);
    }

    /** How far the pivots of the tightest link could move together or apart before the link no longer fits. */
    public double slack(ChainPose pose) {
        double least = Double.MAX_VALUE;
        for (int bar = 0; bar < bars; bar++) {
            if (bar != members.cylinder) {
                least = Math.min(least, slack(pose.pins(), pivotSlot(bar + 1), frontArms[bar], rearSlot(bar), lengths[bar]));
            }
            if (bar > members.cylinder) {
                least = Math.min(least, slack(pose.pins(), pivotSlot(bar), rearArms[bar], frontSlot(bar), lengths[bar]));
            }
        }
        return least;
    }

    /** The chain with its boom at one angle θ3. */
    public final class Boom {
        private final double angle;
        private final Vec2 axis;
        private final double[] fixed = ChainPose.storage(bars);

        /** The first bar between frame and cylinder that does not fit, or else the cylinder. */
        private int reached;

        private Boom(double angle) {
            this.angle = angle;
            axis = Vec2.unit(angle);
            put(fixed, Joint.MOUNT_SLOT, o23);
            put(fixed, Joint.EYE_SLOT, o3.plus(boomEye.rotatedBy(axis)));
            put(fixed, rearSlot(0), framePin);
            for (int body = 0; body <= bars; body++) {
                put(fixed, pivotSlot(body), o3.plus(pivots[body].rotatedBy(axis)));
            }
            while (reached < members.cylinder && placeFront(fixed, reached, lengths[reached])) {
                turnArm(fixed, reached + 1, frontSlot(reached), onward, rearSlot(reached + 1));
                reached++;
            }
            ChainPose.measureBoomCylinder(fixed);
        }

        /** c3, which exists even where the bucket's linkage does not assemble. */
        public double cylinderLength() {
            return at(fixed, Joint.EYE_SLOT).distanceTo(o23);
        }

        /** With the bucket's floor at the angle γ: from the bucket back to the cylinder. */
        public Placement atFloorAngle(double floorAngle) {
            if (reached < members.cylinder) {
                return frontMiss(fixed, reached, lengths[reached]);
            }
            double[] pins = fixed.clone();
            Vec2 bucketAxis = Vec2.unit(floorAngle - floorOverAxis);
            put(pins, frontSlot(bars - 1), at(pins, pivotSlot(bars)).plus(bucketAxis.rotatedBy(backward[bars])));
            for (int bar = bars - 1; bar > members.cylinder; bar--) {
                if (!meet(pins, pivotSlot(bar), rearArms[bar], frontSlot(bar), lengths[bar], members.rearSides[bar], rearSlot(bar))) {
                    return miss(pins, members.bars.get(bar).rear(), pivotSlot(bar), rearArms[bar], frontSlot(bar), lengths[bar]);
                }
                turnArm(pins, bar, rearSlot(bar), backward, frontSlot(bar - 1));
            }
            return pose(pins, bucketAxis, floorAngle);
        }

        /** With the bucket cylinder at the eye-to-eye length c4: from the cylinder on to the bucket. */
        public Placement atCylinderLength(double cylinderLength) {
            if (reached < members.cylinder) {
                return frontMiss(fixed, reached, lengths[reached]);
            }
            double[] pins = fixed.clone();
            for (int bar = members.cylinder; bar < bars; bar++) {
                double length = bar == members.cylinder ? cylinderLength : lengths[bar];
                if (!placeFront(pins, bar, length)) {
                    return frontMiss(pins, bar, length);
                }
                if (bar + 1 < bars) {
                    turnArm(pins, bar + 1, frontSlot(bar), onward, rearSlot(bar + 1));
                }
            }
            Vec2 bucketArm = at(pins, frontSlot(bars - 1)).minus(at(pins, pivotSlot(bars)));
            return pose(pins, bucketArm.rotatedBy(onward[bars]), ChainPose.UNMEASURED);
        }

        private Placement pose(double[] pins, Vec2 bucketAxis, double floorAngle) {
            put(pins, Joint.EDGE_SLOT, at(pins, pivotSlot(bars)).plus(bucketAxis.times(bucketLength)));
            ChainPose pose = new ChainPose(type, angle, axis, floorAngle, floorOverAxis, bucketAxis, pins);
            if (!(pose.boomCylinderLength() >= SHORTEST_CYLINDER)) {
                return new Miss(type, Miss.Kind.EYES_COINCIDE, Joint.BOOM_EYE, SHORTEST_CYLINDER);
            }
            return pose.bucketCylinderLength() >= SHORTEST_CYLINDER
                    ? pose
                    : new Miss(type, Miss.Kind.EYES_COINCIDE, type.cylinder().front(), SHORTEST_CYLINDER);
        }
    }

    private boolean placeFront(double[] pins, int bar, double length) {
        return meet(pins, pivotSlot(bar + 1), frontArms[bar], rearSlot(bar), length, -members.frontSides[bar], frontSlot(bar));
    }

    private Miss frontMiss(double[] pins, int bar, double length) {
        return miss(pins, members.bars.get(bar).front(), pivotSlot(bar + 1), frontArms[bar], rearSlot(bar), length);
    }

    /** Places a pin to the left (+1) or right (−1) of the line from its pivot to its bar's other end, if it can be. */
    private static boolean meet(double[] pins, int pivot, double arm, int otherEnd, double length, int side, int placed) {
        Vec2 span = at(pins, otherEnd).minus(at(pins, pivot));
        double perSquare = 1 / span.dot(span);
        double armSquared = arm * arm * perSquare;
        double along = (1 + armSquared - length * length * perSquare) / 2;
        double acrossSquared = armSquared - along * along;
        // Concentric circles give NaN, which fails this comparison too.
        if (!(acrossSquared >= 0)) {
            return false;
        }
        put(pins, placed, at(pins, pivot).plus(span.rotatedBy(new Vec2(along, side * Math.sqrt(acrossSquared)))));
        return true;
    }

    /** Places a lever's second pin from its first. */
    private static void turnArm(double[] pins, int body, int known, Vec2[] turns, int placed) {
        Vec2 pivot = at(pins, pivotSlot(body));
        put(pins, placed, pivot.plus(at(pins, known).minus(pivot).rotatedBy(turns[body])));
    }

    private Miss miss(double[] pins, Joint pin, int pivot, double arm, int otherEnd, double length) {
        boolean tooFar = at(pins, pivot).distanceTo(at(pins, otherEnd)) > Math.max(arm, length);
        return new Miss(
                type,
                tooFar ? Miss.Kind.TOO_SHORT : Miss.Kind.CANNOT_FOLD,
                pin,
                Math.abs(slack(pins, pivot, arm, otherEnd, length)));
    }

    private static double slack(double[] pins, int pivot, double arm, int otherEnd, double length) {
        return Circles.slack(at(pins, pivot), arm, at(pins, otherEnd), length);
    }

    static Vec2 at(double[] pins, int slot) {
        return new Vec2(pins[2 * slot], pins[2 * slot + 1]);
    }

    static void put(double[] pins, int slot, Vec2 point) {
        pins[2 * slot] = point.x();
        pins[2 * slot + 1] = point.y();
    }
}
