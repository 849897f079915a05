package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Slots.FRONT;
import static org.boomwright.loader.mechanism.Slots.NEXT_PIVOT;
import static org.boomwright.loader.mechanism.Slots.PER_BODY;
import static org.boomwright.loader.mechanism.Slots.PIVOT;
import static org.boomwright.loader.mechanism.Slots.REAR;
import static org.boomwright.loader.mechanism.Slots.block;

import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.Geometry.Polar;

/**
 * Places the pins of one linkage on one machine, in closed form. Each pin is where two circles meet: its arm about the
 * pivot, and its bar about the bar's other end. The side on which they meet is the type's and never changes.
 */
public final class Chain {
    private static final double SHORTEST_CYLINDER = 1e-9;

    private final LinkageType type;
    private final Members members;
    private final int bars;
    private final double bucketLength;
    private final double floorOverAxis;

    /** In the slots of a pose: the frame's pins, and O33 and the pivots in boom coordinates. */
    private final double[] mounts;

    // By bar.
    private final double[] lengths;
    private final double[] rearArms;
    private final double[] frontArms;

    // By body, as x and y: what turns and stretches the driven arm into the driving one, and back. The bucket's driving
    // arm is the unit vector from O4 to Ow.
    private final double[] onward;
    private final double[] backward;

    /** The floor angle αw is that by which the bucket's floor is rolled back from the line O4–Ow. */
    public Chain(Geometry geometry, Vec2 boomPivot, double boomLength, double bucketLength, double floorOverAxis) {
        type = geometry.type();
        members = type.members();
        bars = members.rearSides.length;
        this.bucketLength = bucketLength;
        this.floorOverAxis = floorOverAxis;
        mounts = new double[block(bars + 1)];
        onward = new double[2 * bars + 2];
        backward = new double[2 * bars + 2];
        lengths = new double[bars];
        rearArms = new double[bars];
        frontArms = new double[bars];
        Slots.put(mounts, block(0) + PIVOT, boomPivot);
        Slots.put(mounts, Slots.BOOM_MOUNT, boomPivot.plus(geometry.get(Polar.BOOM_MOUNT)));
        Slots.put(mounts, block(0) + REAR, boomPivot.plus(geometry.get(Polar.FRAME_PIN)));
        Slots.put(mounts, Slots.BOOM_EYE, geometry.boomEye());
        for (Bar bar : members.bars) {
            lengths[bar.index()] =
                    bar.isCylinder() ? 0 : geometry.get(bar.length().orElseThrow());
        }
        for (Lever lever : members.levers) {
            int body = lever.body();
            Slots.put(mounts, block(body) + PIVOT, geometry.pivot(lever));
            frontArms[body - 1] = geometry.get(lever.driven().length());
            rearArms[body] = geometry.get(lever.driving().length());
            int sense = lever.reverses() ? -1 : 1;
            relateArms(body, sense * frontArms[body - 1] / rearArms[body], geometry.get(lever.bend()));
        }
        mounts[block(bars) + PIVOT] = boomLength;
        frontArms[bars - 1] = geometry.get(Polar.BUCKET_PIN.radius());
        relateArms(bars, frontArms[bars - 1], geometry.get(Polar.BUCKET_PIN.direction()) + floorOverAxis);
    }

    private void relateArms(int body, double ratio, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        backward[2 * body] = cosine * ratio;
        backward[2 * body + 1] = sine * ratio;
        onward[2 * body] = cosine / ratio;
        onward[2 * body + 1] = -sine / ratio;
    }

    public LinkageType type() {
        return type;
    }

    /** The boom and all that it alone places, for any number of bucket positions. */
    public Boom boomAt(double boomAngle) {
        return new Boom(boomAngle);
    }

    /** For a single pose at this boom angle, which can take over the boom's own array. */
    public Placement atFloorAngle(double boomAngle, double floorAngle) {
        Boom boom = new Boom(boomAngle);
        return boom.swung(boom.fixed, floorAngle);
    }

    /** Likewise. */
    public Placement atCylinderLength(double boomAngle, double cylinderLength) {
        Boom boom = new Boom(boomAngle);
        return boom.driven(boom.fixed, cylinderLength);
    }

    /** How far the pivots of the tightest link could move together or apart before the link no longer fits. */
    public double slack(ChainPose pose) {
        double least = Double.MAX_VALUE;
        for (int bar = 0; bar < bars; bar++) {
            if (bar != members.cylinder) {
                least = Math.min(
                        least, Circles.slack(pose.pivot(bar + 1), frontArms[bar], pose.rear(bar), lengths[bar]));
            }
            if (bar > members.cylinder) {
                least = Math.min(least, Circles.slack(pose.pivot(bar), rearArms[bar], pose.front(bar), lengths[bar]));
            }
        }
        return least;
    }

    /** The chain with its boom at one angle θ3. */
    public final class Boom {
        private final double angle;
        private final Vec2 axis;
        private final double[] fixed = mounts.clone();

        /** The first bar between frame and cylinder that does not fit, or else the cylinder. */
        private int reached;

        private Boom(double angle) {
            this.angle = angle;
            double cosine = Math.cos(angle);
            double sine = Math.sin(angle);
            axis = new Vec2(cosine, sine);
            for (int body = 0; body <= bars; body++) {
                // The frame's pivot stands still, so O33 takes its turn.
                int slot = body == 0 ? Slots.BOOM_EYE : block(body) + PIVOT;
                fixed[slot] = mounts[Slots.FIRST_BODY] + mounts[slot] * cosine - mounts[slot + 1] * sine;
                fixed[slot + 1] = mounts[Slots.FIRST_BODY + 1] + mounts[slot] * sine + mounts[slot + 1] * cosine;
            }
            while (reached < members.cylinder && placeFront(fixed, reached, lengths[reached])) {
                reached++;
            }
            ChainPose.measureBoomCylinder(fixed);
        }

        /** c3, which exists even where the bucket's linkage does not assemble. */
        public double cylinderLength() {
            return fixed[block(bars) + Slots.LENGTH];
        }

        /** With the bucket's floor at the angle γ: from the bucket back to the cylinder. */
        public Placement atFloorAngle(double floorAngle) {
            return swung(fixed.clone(), floorAngle);
        }

        private Placement swung(double[] pins, double floorAngle) {
            if (reached < members.cylinder) {
                return frontMiss(pins, reached, lengths[reached]);
            }
            int last = block(bars - 1);
            double cosine = Math.cos(floorAngle - floorOverAxis);
            double sine = Math.sin(floorAngle - floorOverAxis);
            pins[last + FRONT] = pins[last + NEXT_PIVOT] + cosine * backward[2 * bars] - sine * backward[2 * bars + 1];
            pins[last + FRONT + 1] =
                    pins[last + NEXT_PIVOT + 1] + cosine * backward[2 * bars + 1] + sine * backward[2 * bars];
            for (int bar = bars - 1, at = last; bar > members.cylinder; bar--, at -= PER_BODY) {
                if (!meet(
                        pins, at + PIVOT, rearArms[bar], at + FRONT, lengths[bar], members.rearSides[bar], at + REAR)) {
                    return miss(
                            pins, members.bars.get(bar).rear(), at + PIVOT, rearArms[bar], at + FRONT, lengths[bar]);
                }
                turnArm(pins, at + PIVOT, at + REAR, backward, bar, at - PER_BODY + FRONT);
            }
            return pose(pins, cosine, sine, floorAngle);
        }

        /** With the bucket cylinder at the eye-to-eye length c4: from the cylinder on to the bucket. */
        private Placement driven(double[] pins, double cylinderLength) {
            if (reached < members.cylinder) {
                return frontMiss(pins, reached, lengths[reached]);
            }
            for (int bar = members.cylinder; bar < bars; bar++) {
                double length = bar == members.cylinder ? cylinderLength : lengths[bar];
                if (!placeFront(pins, bar, length)) {
                    return frontMiss(pins, bar, length);
                }
            }
            int bucket = block(bars);
            return pose(
                    pins,
                    pins[bucket + REAR] - pins[bucket + PIVOT],
                    pins[bucket + REAR + 1] - pins[bucket + PIVOT + 1],
                    ChainPose.UNMEASURED);
        }

        /** Given the unit vector from O4 to Ow. */
        private Placement pose(double[] pins, double axisX, double axisY, double floorAngle) {
            int bucket = block(bars);
            // Both ways of posing leave the same array, so that equal poses compare as equal.
            pins[bucket + REAR] = 0;
            pins[bucket + REAR + 1] = 0;
            pins[Slots.EDGE] = pins[bucket + PIVOT] + bucketLength * axisX;
            pins[Slots.EDGE + 1] = pins[bucket + PIVOT + 1] + bucketLength * axisY;
            ChainPose pose = new ChainPose(type, angle, axis, floorAngle, floorOverAxis, new Vec2(axisX, axisY), pins);
            if (!(pins[bucket + Slots.LENGTH] >= SHORTEST_CYLINDER)) {
                return new Miss(type, Miss.Kind.EYES_COINCIDE, Joint.BOOM_EYE, SHORTEST_CYLINDER);
            }
            return pins[block(members.cylinder) + Slots.LENGTH] >= SHORTEST_CYLINDER
                    ? pose
                    : new Miss(type, Miss.Kind.EYES_COINCIDE, type.cylinder().front(), SHORTEST_CYLINDER);
        }
    }

    /** Places a bar's front pin, and with it the driving arm of the body that carries the pin. */
    private boolean placeFront(double[] pins, int bar, double length) {
        int at = block(bar);
        boolean fits =
                meet(pins, at + NEXT_PIVOT, frontArms[bar], at + REAR, length, -members.frontSides[bar], at + FRONT);
        turnArm(pins, at + NEXT_PIVOT, at + FRONT, onward, bar + 1, at + PER_BODY + REAR);
        return fits;
    }

    /** Places a pin to the left (+1) or right (−1) of the line from its pivot to its bar's other end, if it can be. */
    private static boolean meet(
            double[] pins, int pivot, double arm, int otherEnd, double length, int side, int placed) {
        double spanX = pins[otherEnd] - pins[pivot];
        double spanY = pins[otherEnd + 1] - pins[pivot + 1];
        double perSquare = 1 / (spanX * spanX + spanY * spanY);
        double armSquared = arm * arm * perSquare;
        double along = (1 + armSquared - length * length * perSquare) / 2;
        double acrossSquared = armSquared - along * along;
        double across = side * Math.sqrt(acrossSquared);
        pins[placed] = pins[pivot] + spanX * along - spanY * across;
        pins[placed + 1] = pins[pivot + 1] + spanX * across + spanY * along;
        // Concentric circles give NaN, which fails this comparison too.
        return acrossSquared >= 0;
    }

    /** Places a body's second pin from its first. */
    private static void turnArm(double[] pins, int pivot, int known, double[] turns, int body, int placed) {
        double armX = pins[known] - pins[pivot];
        double armY = pins[known + 1] - pins[pivot + 1];
        pins[placed] = pins[pivot] + armX * turns[2 * body] - armY * turns[2 * body + 1];
        pins[placed + 1] = pins[pivot + 1] + armX * turns[2 * body + 1] + armY * turns[2 * body];
    }

    private Miss frontMiss(double[] pins, int bar, double length) {
        return miss(
                pins,
                members.bars.get(bar).front(),
                block(bar) + NEXT_PIVOT,
                frontArms[bar],
                block(bar) + REAR,
                length);
    }

    private Miss miss(double[] pins, Joint pin, int pivot, double arm, int otherEnd, double length) {
        Vec2 centre = Slots.get(pins, pivot);
        Vec2 other = Slots.get(pins, otherEnd);
        boolean tooFar = centre.distanceTo(other) > Math.max(arm, length);
        return new Miss(
                type,
                tooFar ? Miss.Kind.TOO_SHORT : Miss.Kind.CANNOT_FOLD,
                pin,
                Math.abs(Circles.slack(centre, arm, other, length)));
    }
}
