package org.boomwright.loader.sizing;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Rounding;
import org.boomwright.loader.study.StudyValue;

/**
 * The pins and the cutting edge of an existing loader in any one pose, as read from CAD. The origin may be anywhere
 * and the machine may face either way, but y must point up. A fault's place is the pin's symbol.
 */
public final class PinSurvey {
    /** Coordinates rounded to whole millimetres can put a length this far out. */
    private static final double SAME_LENGTH = 0.002;

    private static final double SHORTEST_MEMBER = 0.001;

    private final LinkageType type;
    private final Map<Joint, Vec2> fromPivot = new HashMap<>();

    /** Of a Z-bar. */
    public PinSurvey(Map<Pin, Vec2> coordinates) {
        this(
                LinkageType.Z_BAR,
                coordinates.entrySet().stream()
                        .collect(Collectors.toMap(pin -> pin.getKey().in(LinkageType.Z_BAR), Map.Entry::getValue)));
    }

    public PinSurvey(LinkageType type, Map<Joint, Vec2> coordinates) {
        this.type = type;
        for (Joint pin : type.points()) {
            if (!coordinates.containsKey(pin)) {
                throw new InputException(pin.symbol(), "is missing (" + pin.plainName() + ")");
            }
        }
        Vec2 pivot = Objects.requireNonNull(coordinates.get(Joint.BOOM_PIVOT));
        double facing = Objects.requireNonNull(coordinates.get(type.hinge())).x() < pivot.x() ? -1 : 1;
        coordinates.forEach((pin, at) ->
                fromPivot.put(pin, new Vec2(facing * (at.x() - pivot.x()), at.y() - pivot.y())));
    }

    public double boomLength() {
        return span(Joint.BOOM_PIVOT, type.hinge()).length();
    }

    public double bucketLength() {
        return span(type.hinge(), Joint.EDGE).length();
    }

    /** Whether boom and bucket are as long as the machine's. */
    public boolean fits(Machine machine) {
        return Math.abs(boomLength() - machine.boom().length()) <= SAME_LENGTH
                && Math.abs(bucketLength() - machine.bucket().length()) <= SAME_LENGTH;
    }

    /** The study with the boom and bucket lengths of this survey. */
    public LoaderStudy adapted(LoaderStudy study) {
        return study.with(StudyValue.BOOM_LENGTH, Rounding.toMillimetre(boomLength()))
                .with(StudyValue.BUCKET_LENGTH, Rounding.toMillimetre(bucketLength()));
    }

    /** The dimensions, with each direction in the turn that is nearest to the study's search box. */
    public Linkage linkage(LoaderStudy study) {
        Machine machine = study.machine();
        requireLength(type.hinge(), "boom pivot O3", boomLength(), "boom", study.get(StudyValue.BOOM_LENGTH));
        requireLength(Joint.EDGE, "bucket hinge O4", bucketLength(), "bucket", study.get(StudyValue.BUCKET_LENGTH));
        Map<String, Double> measured = new HashMap<>();
        BiConsumer<Geometry.Polar, Vec2> polar =
                (keys, arm) -> measured.putAll(Map.of(keys.radius(), arm.length(), keys.direction(), arm.angle()));
        polar.accept(Geometry.Polar.BOOM_MOUNT, span(Joint.BOOM_PIVOT, Joint.BOOM_MOUNT));
        polar.accept(Geometry.Polar.FRAME_PIN, span(Joint.BOOM_PIVOT, type.framePin()));
        polar.accept(
                Geometry.Polar.BUCKET_PIN, span(type.hinge(), type.bucketPin()).rotated(-floorAngle(machine)));
        Vec2 eye = span(Joint.BOOM_PIVOT, Joint.BOOM_EYE).rotated(-boomAngle());
        measured.putAll(Map.of(Geometry.BOOM_EYE_X, eye.x(), Geometry.BOOM_EYE_Y, eye.y()));
        for (Lever lever : type.levers()) {
            Vec2 pivot = span(Joint.BOOM_PIVOT, lever.pivot()).rotated(-boomAngle());
            Vec2 driven = span(lever.pivot(), lever.driven().pin());
            Vec2 driving = span(lever.pivot(), lever.driving().pin());
            Vec2 inLine = driving.times(lever.reverses() ? -1 : 1);
            measured.put(lever.pivotX().key(), pivot.x());
            measured.put(lever.pivotY().key(), pivot.y());
            measured.put(lever.driven().length().key(), driven.length());
            measured.put(lever.driving().length().key(), driving.length());
            measured.put(lever.bend().key(), driven.angle() - inLine.angle());
        }
        for (Bar bar : type.bars()) {
            bar.length()
                    .ifPresent(length -> measured.put(
                            length.key(), span(bar.rear(), bar.front()).length()));
        }
        requireSides();
        return Linkage.of(
                type, dimension -> nearBox(study, dimension, Objects.requireNonNull(measured.get(dimension.key()))));
    }

    /** The surveyed pose, moved onto the study's machine. */
    public Pose pose(LoaderStudy study) {
        return new Kinematics(study.machine(), linkage(study))
                .atFloorAngle(boomAngle(), floorAngle(study.machine()))
                .pose()
                .orElseThrow(() -> new InputException(
                        type.bucketPin().symbol(), "is at a dead point in this pose; read the pins in another one"));
    }

    private double boomAngle() {
        return span(Joint.BOOM_PIVOT, type.hinge()).angle();
    }

    private double floorAngle(Machine machine) {
        return span(type.hinge(), Joint.EDGE).angle() + machine.bucket().floorAngle();
    }

    /** The parameters alone would assemble into the mirror image of a linkage that folds the other way. */
    private void requireSides() {
        for (Lever lever : type.levers()) {
            Bar before = type.bars().get(lever.body() - 1);
            Bar after = type.bars().get(lever.body());
            if (after.index() > type.cylinder().index()) {
                requireSide(
                        after.rear(),
                        lever.pivot(),
                        after.front(),
                        lever.driving().side());
            }
            requireSide(
                    before.front(), before.rear(), lever.pivot(), lever.driven().side());
        }
        requireSide(type.bucketPin(), type.bars().get(type.bucketPin().index()).rear(), type.hinge(), Lever.Side.ABOVE);
    }

    /** Along the chain towards the bucket, above is to the left. */
    private void requireSide(Joint pin, Joint from, Joint to, Lever.Side side) {
        int leftIsPositive = side == Lever.Side.ABOVE ? 1 : -1;
        if (span(from, to).cross(span(from, pin)) * leftIsPositive <= 0) {
            throw new InputException(
                    pin.symbol(),
                    "lies on the wrong side of the line from " + from.symbol() + " to " + to.symbol() + " for a "
                            + type.plainName()
                            + " linkage; check that y points up, that the type is right and that no two pins are swapped");
        }
    }

    private static void requireLength(Joint pin, String from, double measured, String member, double inStudy) {
        if (Math.abs(measured - inStudy) > SAME_LENGTH) {
            throw new InputException(
                    pin.symbol(),
                    "is " + Numbers.fixed(measured * 1e3, 1) + " mm from the " + from + ", but the study's " + member
                            + " is " + Numbers.fixed(inStudy * 1e3, 1) + " mm long");
        }
    }

    private double nearBox(LoaderStudy study, Dimension dimension, double value) {
        double middle = Objects.requireNonNull(study.box(type).get(dimension)).at(0.5);
        return dimension.isAngle() ? middle + Angles.signed(value - middle) : value;
    }

    private Vec2 span(Joint from, Joint to) {
        Vec2 span = Objects.requireNonNull(fromPivot.get(to)).minus(Objects.requireNonNull(fromPivot.get(from)));
        if (span.length() < SHORTEST_MEMBER) {
            throw new InputException(to.symbol(), "is at the same place as " + from.symbol());
        }
        return span;
    }
}
