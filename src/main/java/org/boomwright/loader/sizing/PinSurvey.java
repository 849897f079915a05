package org.boomwright.loader.sizing;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;

/**
 * The nine pins and the cutting edge of an existing loader in any one pose, as read from CAD. The origin may be anywhere
 * and the machine may face either way, but y must point up. A fault's place is the pin's symbol.
 */
public final class PinSurvey {
    /** Coordinates rounded to whole millimetres can put a length this far out. */
    private static final double SAME_LENGTH = 0.002;

    private static final double SHORTEST_MEMBER = 0.001;

    private final Map<Pin, Vec2> fromPivot = new EnumMap<>(Pin.class);

    public PinSurvey(Map<Pin, Vec2> coordinates) {
        for (Pin pin : Pin.values()) {
            if (!coordinates.containsKey(pin)) {
                throw new InputException(pin.symbol(), "is missing (" + pin.plainName() + ")");
            }
        }
        Vec2 pivot = Objects.requireNonNull(coordinates.get(Pin.O3));
        double facing = Objects.requireNonNull(coordinates.get(Pin.O4)).x() < pivot.x() ? -1 : 1;
        coordinates.forEach((pin, at) ->
                fromPivot.put(pin, new Vec2(facing * (at.x() - pivot.x()), at.y() - pivot.y())));
    }

    public double boomLength() {
        return span(Pin.O3, Pin.O4).length();
    }

    public double bucketLength() {
        return span(Pin.O4, Pin.OW).length();
    }

    /** Whether boom and bucket are as long as the machine's. */
    public boolean fits(Machine machine) {
        return Math.abs(boomLength() - machine.boom().length()) <= SAME_LENGTH
                && Math.abs(bucketLength() - machine.bucket().length()) <= SAME_LENGTH;
    }

    /** The study with the boom and bucket lengths of this survey. */
    public LoaderStudy adapted(LoaderStudy study) {
        Machine old = study.machine();
        Machine.Bucket bucket = old.bucket();
        Machine machine = new Machine(
                old.boomPivot(),
                old.frontAxleX(),
                old.rearAxleX(),
                old.wheelRadius(),
                old.wheelMassPerAxle(),
                old.widthOverTyres(),
                old.tyreWidth(),
                old.rearFrame(),
                old.frontFrame(),
                new Machine.Boom(
                        Similarity.toMillimetre(boomLength()), old.boom().body()),
                new Machine.Bucket(
                        Similarity.toMillimetre(bucketLength()),
                        bucket.floorAngle(),
                        bucket.volume(),
                        bucket.width(),
                        bucket.body()),
                old.rockerMass(),
                old.linkMass(),
                old.boomCylinders(),
                old.bucketCylinders());
        return new LoaderStudy(
                study.name(),
                machine,
                study.requirements(),
                study.hydraulics(),
                study.site(),
                study.structure(),
                study.criteria(),
                study.searchBox(),
                study.catalogue());
    }

    /** The 14 parameters, with each direction in the turn that is nearest to the study's search box. */
    public Linkage linkage(LoaderStudy study) {
        Machine machine = study.machine();
        requireLength(
                Pin.O4, "boom pivot O3", boomLength(), "boom", machine.boom().length());
        requireLength(
                Pin.OW,
                "bucket hinge O4",
                bucketLength(),
                "bucket",
                machine.bucket().length());
        Vec2 boomMount = span(Pin.O3, Pin.O23);
        Vec2 bucketMount = span(Pin.O3, Pin.O24);
        Vec2 bucketArm = span(Pin.O4, Pin.O46);
        Vec2 cylinderArm = span(Pin.O5, Pin.O54);
        Vec2 linkArm = span(Pin.O5, Pin.O56);
        Linkage measured = new Linkage(
                boomMount.length(),
                boomMount.angle(),
                span(Pin.O3, Pin.O33).rotated(-boomAngle()),
                bucketMount.length(),
                bucketMount.angle(),
                span(Pin.O3, Pin.O5).rotated(-boomAngle()),
                bucketArm.length(),
                bucketArm.angle() - floorAngle(machine),
                cylinderArm.length(),
                linkArm.length(),
                cylinderArm.angle() - linkArm.times(-1).angle(),
                span(Pin.O46, Pin.O56).length());
        requireZBar();
        return Linkage.of(parameter -> nearBox(study, parameter, measured.get(parameter)));
    }

    /** The surveyed pose, moved onto the study's machine. */
    public Pose pose(LoaderStudy study) {
        return new Kinematics(study.machine(), linkage(study))
                .atFloorAngle(boomAngle(), floorAngle(study.machine()))
                .pose()
                .orElseThrow(() -> new InputException(
                        Pin.O56.symbol(), "is at a dead point in this pose; read the pins in another one"));
    }

    private double boomAngle() {
        return span(Pin.O3, Pin.O4).angle();
    }

    private double floorAngle(Machine machine) {
        return span(Pin.O4, Pin.OW).angle() + machine.bucket().floorAngle();
    }

    /** The parameters alone would assemble into the mirror image of a linkage that folds the other way. */
    private void requireZBar() {
        requireSide(Pin.O56, Pin.O5, Pin.O46, -1);
        requireSide(Pin.O54, Pin.O24, Pin.O5, 1);
        requireSide(Pin.O46, Pin.O4, Pin.O56, -1);
    }

    private void requireSide(Pin pin, Pin from, Pin to, int leftIsPositive) {
        if (span(from, to).cross(span(from, pin)) * leftIsPositive <= 0) {
            throw new InputException(
                    pin.symbol(),
                    "lies on the wrong side of the line from " + from.symbol() + " to " + to.symbol()
                            + " for a Z-bar linkage; check that y points up and that no two pins are swapped");
        }
    }

    private static void requireLength(Pin pin, String from, double measured, String member, double inStudy) {
        if (Math.abs(measured - inStudy) > SAME_LENGTH) {
            throw new InputException(
                    pin.symbol(),
                    "is " + Numbers.fixed(measured * 1e3, 1) + " mm from the " + from + ", but the study's " + member
                            + " is " + Numbers.fixed(inStudy * 1e3, 1) + " mm long");
        }
    }

    private static double nearBox(LoaderStudy study, Parameter parameter, double value) {
        double middle = study.searchBox().range(parameter).at(0.5);
        return parameter.isAngle() ? middle + Angles.signed(value - middle) : value;
    }

    private Vec2 span(Pin from, Pin to) {
        Vec2 span = Objects.requireNonNull(fromPivot.get(to)).minus(Objects.requireNonNull(fromPivot.get(from)));
        if (span.length() < SHORTEST_MEMBER) {
            throw new InputException(to.symbol(), "is at the same place as " + from.symbol());
        }
        return span;
    }
}
