package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Slots.DIRECTION;
import static org.boomwright.loader.mechanism.Slots.FRONT;
import static org.boomwright.loader.mechanism.Slots.FRONT_ARM;
import static org.boomwright.loader.mechanism.Slots.LENGTH;
import static org.boomwright.loader.mechanism.Slots.NEXT_PIVOT;
import static org.boomwright.loader.mechanism.Slots.PER_BODY;
import static org.boomwright.loader.mechanism.Slots.PIVOT;
import static org.boomwright.loader.mechanism.Slots.REAR;
import static org.boomwright.loader.mechanism.Slots.REAR_ARM;
import static org.boomwright.loader.mechanism.Slots.block;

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
        for (int bar = 0, at = Slots.FIRST_BODY; bar < bars; bar++, at += PER_BODY) {
            measure(values, at, at + PIVOT, at + REAR, at + NEXT_PIVOT, at + FRONT);
            double rearArm = values[at + REAR_ARM];
            double frontArm = values[at + FRONT_ARM];
            coupling *= bar == cylinder ? rearArm : bar < cylinder ? rearArm / frontArm : 1;
            lever *= bar == cylinder ? frontArm : bar > cylinder ? frontArm / rearArm : 1;
        }
        couplingLever = coupling;
        bucketLever = lever;
    }

    /** From pins that were placed elsewhere. */
    public static ChainPose of(
            LinkageType type, double boomAngle, double floorAngle, double bucketAngle, Function<Joint, Vec2> pins) {
        double[] values = new double[block(type.bars().size() + 1)];
        type.points().forEach(joint -> Slots.put(values, Slots.of(joint), pins.apply(joint)));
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

    static void measureBoomCylinder(double[] values) {
        measure(values, values.length - PER_BODY, Slots.FIRST_BODY, Slots.BOOM_MOUNT, Slots.FIRST_BODY, Slots.BOOM_EYE);
    }

    /** A bar's direction v and length, and its arms v × (pin − pivot) at both ends. */
    private static void measure(double[] values, int at, int rearPivot, int rear, int frontPivot, int front) {
        double spanX = values[front] - values[rear];
        double spanY = values[front + 1] - values[rear + 1];
        double length = Math.sqrt(spanX * spanX + spanY * spanY);
        double x = spanX / length;
        double y = spanY / length;
        double rearArm = x * (values[rear + 1] - values[rearPivot + 1]) - y * (values[rear] - values[rearPivot]);
        double frontArm = x * (values[front + 1] - values[frontPivot + 1]) - y * (values[front] - values[frontPivot]);
        values[at + DIRECTION] = x;
        values[at + DIRECTION + 1] = y;
        values[at + LENGTH] = length;
        values[at + REAR_ARM] = Math.abs(rearArm) < LEAST_LEVER ? LEAST_LEVER : rearArm;
        values[at + FRONT_ARM] = Math.abs(frontArm) < LEAST_LEVER ? LEAST_LEVER : frontArm;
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
        return Slots.get(values, Slots.of(joint));
    }

    /** Where a body is hinged to the boom: O3 for the frame, O4 for the bucket. */
    public Vec2 pivot(int body) {
        return Slots.get(values, block(body) + PIVOT);
    }

    /** O4. */
    public Vec2 hinge() {
        return pivot(bars);
    }

    /** Ow. */
    public Vec2 edge() {
        return Slots.get(values, Slots.EDGE);
    }

    /** O33. */
    public Vec2 boomEye() {
        return Slots.get(values, Slots.BOOM_EYE);
    }

    public int barCount() {
        return bars;
    }

    /** A bar's pin on the frame's side. */
    public Vec2 rear(int bar) {
        return Slots.get(values, block(bar) + REAR);
    }

    /** A bar's pin on the bucket's side. */
    public Vec2 front(int bar) {
        return Slots.get(values, block(bar) + FRONT);
    }

    /** The unit vector from a bar's rear pin to its front pin. */
    public Vec2 direction(int bar) {
        return Slots.get(values, block(bar) + DIRECTION);
    }

    public double length(int bar) {
        return values[block(bar) + LENGTH];
    }

    /** The clockwise moment, about its pivot, that a unit pull of a bar puts on the body at its rear. */
    public double rearArm(int bar) {
        return values[block(bar) + REAR_ARM];
    }

    /** The clockwise moment, about its pivot, that a unit thrust of a bar puts on the body at its front. */
    public double frontArm(int bar) {
        return values[block(bar) + FRONT_ARM];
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
        double least = boomLever() / (distance(Slots.BOOM_EYE, Slots.FIRST_BODY) + LEAST_LEVER);
        for (int bar = 0, at = Slots.FIRST_BODY; bar < bars; bar++, at += PER_BODY) {
            least = Math.min(
                    least, members.frontSides[bar] * values[at + FRONT_ARM] / distance(at + FRONT, at + NEXT_PIVOT));
            if (bar > members.cylinder) {
                least = Math.min(
                        least, members.rearSides[bar] * values[at + REAR_ARM] / distance(at + REAR, at + PIVOT));
            }
        }
        return least;
    }

    /** In their {@link Slots}. */
    double[] values() {
        return values;
    }

    private double distance(int from, int to) {
        double x = values[to] - values[from];
        double y = values[to + 1] - values[from + 1];
        return Math.sqrt(x * x + y * y);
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
