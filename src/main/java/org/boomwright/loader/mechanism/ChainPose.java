package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Joint.frontSlot;
import static org.boomwright.loader.mechanism.Joint.pivotSlot;
import static org.boomwright.loader.mechanism.Joint.rearSlot;

import java.util.Arrays;
import java.util.function.Function;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;

/**
 * A linkage in one position: its pins, and the lever arms that follow from them. With these, dc3 = i3·dθ3 and dc4 =
 * i34·dθ3 + i4·dθ4.
 */
public final class ChainPose implements Placement {
    /** Stands for a floor angle that is found only if asked for, since most poses need just its sine and cosine. */
    static final double UNMEASURED = Double.NaN;

    /** A lever arm is never quite zero, so that forces at a dead point are huge but still numbers. */
    private static final double LEAST_LEVER = 1e-12;

    // A search makes millions of poses, so each is one array: x and y of every pin, then these for every bar, and at
    // the end the same for the boom cylinder.
    private static final int DIRECTION_X = 0;
    private static final int DIRECTION_Y = 1;
    private static final int LENGTH = 2;
    private static final int REAR_ARM = 3;
    private static final int FRONT_ARM = 4;
    private static final int PER_BAR = 5;

    private final LinkageType type;
    private final int bars;
    private final double boomAngle;
    private final Vec2 boomAxis;
    private double floorAngle;
    private final double floorOverAxis;
    private final Vec2 bucketAxis;
    private final double[] values;
    private final double couplingLever;
    private final double bucketLever;

    ChainPose(
            LinkageType type,
            double boomAngle,
            Vec2 boomAxis,
            double floorAngle,
            double floorOverAxis,
            Vec2 bucketAxis,
            double[] values) {
        this.type = type;
        this.bars = type.members().rearSides.length;
        this.boomAngle = boomAngle;
        this.boomAxis = boomAxis;
        this.floorAngle = floorAngle;
        this.floorOverAxis = floorOverAxis;
        this.bucketAxis = bucketAxis;
        this.values = values;
        int cylinder = type.members().cylinder;
        double coupling = -1;
        double lever = -1;
        for (int bar = 0; bar < bars; bar++) {
            measure(values, offset(bar), pivotSlot(bar), rearSlot(bar), pivotSlot(bar + 1), frontSlot(bar));
            if (bar == cylinder) {
                coupling *= rearArm(bar);
                lever *= frontArm(bar);
            } else if (bar < cylinder) {
                coupling *= rearArm(bar) / frontArm(bar);
            } else {
                lever *= frontArm(bar) / rearArm(bar);
            }
        }
        couplingLever = coupling;
        bucketLever = lever;
    }

    /** From pins that were placed elsewhere. */
    public static ChainPose of(
            LinkageType type, double boomAngle, double floorAngle, double bucketAngle, Function<Joint, Vec2> pins) {
        double[] values = storage(type.bars().size());
        type.points().forEach(joint -> Chain.put(values, joint.slot(), pins.apply(joint)));
        measureBoomCylinder(values);
        double axisAngle = boomAngle + bucketAngle;
        return new ChainPose(
                type,
                boomAngle,
                Vec2.unit(boomAngle),
                floorAngle,
                floorAngle - axisAngle,
                Vec2.unit(axisAngle),
                values);
    }

    static double[] storage(int bars) {
        return new double[2 * (pivotSlot(bars) + 1) + PER_BAR * (bars + 1)];
    }

    static void measureBoomCylinder(double[] values) {
        measure(values, values.length - PER_BAR, pivotSlot(0), Joint.MOUNT_SLOT, pivotSlot(0), Joint.EYE_SLOT);
    }

    private static void measure(double[] values, int offset, int rearPivot, int rear, int frontPivot, int front) {
        Vec2 span = Chain.at(values, front).minus(Chain.at(values, rear));
        double length = span.length();
        Vec2 direction = span.times(1 / length);
        values[offset + DIRECTION_X] = direction.x();
        values[offset + DIRECTION_Y] = direction.y();
        values[offset + LENGTH] = length;
        values[offset + REAR_ARM] = arm(direction, Chain.at(values, rear).minus(Chain.at(values, rearPivot)));
        values[offset + FRONT_ARM] = arm(direction, Chain.at(values, front).minus(Chain.at(values, frontPivot)));
    }

    private static double arm(Vec2 direction, Vec2 fromPivot) {
        double arm = direction.cross(fromPivot);
        return Math.abs(arm) < LEAST_LEVER ? LEAST_LEVER : arm;
    }

    public LinkageType type() {
        return type;
    }

    /** θ3, of the line O3–O4 above the horizontal. */
    public double boomAngle() {
        return boomAngle;
    }

    /** γ, of the bucket's floor: 0 when flat, positive when rolled back. */
    public double floorAngle() {
        // Threads that race here store the same value.
        double angle = floorAngle;
        if (Double.isNaN(angle)) {
            angle = Angles.signed(bucketAxis.angle() + floorOverAxis);
            floorAngle = angle;
        }
        return angle;
    }

    /** θ4, of the line O4–Ow against the boom. */
    public double bucketAngle() {
        return floorAngle() - floorOverAxis - boomAngle;
    }

    /** The unit vector from O3 to O4. */
    public Vec2 boomAxis() {
        return boomAxis;
    }

    /** The unit vector from O4 to Ow. */
    public Vec2 bucketAxis() {
        return bucketAxis;
    }

    public Vec2 pin(Joint joint) {
        return Chain.at(values, joint.slot());
    }

    /** Where a body is hinged to the boom: O3 for the frame, O4 for the bucket. */
    public Vec2 pivot(int body) {
        return Chain.at(values, pivotSlot(body));
    }

    /** O4. */
    public Vec2 hinge() {
        return pivot(bars);
    }

    /** Ow. */
    public Vec2 edge() {
        return Chain.at(values, Joint.EDGE_SLOT);
    }

    /** O33. */
    public Vec2 boomEye() {
        return Chain.at(values, Joint.EYE_SLOT);
    }

    public int barCount() {
        return bars;
    }

    /** A bar's pin on the frame's side. */
    public Vec2 rear(int bar) {
        return Chain.at(values, rearSlot(bar));
    }

    /** A bar's pin on the bucket's side. */
    public Vec2 front(int bar) {
        return Chain.at(values, frontSlot(bar));
    }

    /** The unit vector from a bar's rear pin to its front pin. */
    public Vec2 direction(int bar) {
        return new Vec2(values[offset(bar) + DIRECTION_X], values[offset(bar) + DIRECTION_Y]);
    }

    public double length(int bar) {
        return values[offset(bar) + LENGTH];
    }

    /** The clockwise moment, about its pivot, that a unit pull of a bar puts on the body at its rear. */
    public double rearArm(int bar) {
        return values[offset(bar) + REAR_ARM];
    }

    /** The clockwise moment, about its pivot, that a unit thrust of a bar puts on the body at its front. */
    public double frontArm(int bar) {
        return values[offset(bar) + FRONT_ARM];
    }

    /** The unit vector from O23 to O33. */
    public Vec2 boomCylinderDirection() {
        return direction(bars);
    }

    /** c3. */
    public double boomCylinderLength() {
        return length(bars);
    }

    /** c4. */
    public double bucketCylinderLength() {
        return length(type.members().cylinder);
    }

    /** i3: the extension of the boom cylinder per radian of the boom. */
    public double boomLever() {
        return -frontArm(bars);
    }

    /** i34: the extension of the bucket cylinder per radian of the boom, with θ4 held. */
    public double couplingLever() {
        return couplingLever;
    }

    /** i4: the extension of the bucket cylinder per radian of θ4; negative where the rod side digs. */
    public double bucketLever() {
        return bucketLever;
    }

    /**
     * The sine of the least transmission angle: that between an arm and the bar which turns it or, beyond the cylinder,
     * which it pushes. It is zero at a dead point, and negative past one.
     */
    public double transmissionSine() {
        Members members = type.members();
        double least = boomLever() / (boomEye().distanceTo(pivot(0)) + LEAST_LEVER);
        for (int bar = 0; bar < bars; bar++) {
            least = Math.min(
                    least, members.frontSides[bar] * frontArm(bar) / front(bar).distanceTo(pivot(bar + 1)));
            if (bar > members.cylinder) {
                least = Math.min(
                        least, members.rearSides[bar] * rearArm(bar) / rear(bar).distanceTo(pivot(bar)));
            }
        }
        return least;
    }

    double[] pins() {
        return values;
    }

    private int offset(int bar) {
        return 2 * (pivotSlot(bars) + 1) + PER_BAR * bar;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChainPose pose
                && type == pose.type
                && Double.compare(boomAngle, pose.boomAngle) == 0
                && Double.compare(floorAngle(), pose.floorAngle()) == 0
                && Arrays.equals(values, pose.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return type.key() + " at θ3 = " + boomAngle + ", γ = " + floorAngle();
    }
}
