package org.boomwright.loader.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.JamException;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * The pins of a variant, joined by centre lines and fully dimensioned. The boom is level, so that its dimensions read
 * upright, and the bucket's floor is flat. The origin is on the ground below the articulation joint.
 */
public final class PinDrawing {
    private final LoaderStudy study;
    private final Variant variant;
    private final Pose pose;
    private final double step;

    private PinDrawing(LoaderStudy study, Variant variant) {
        this.study = study;
        this.variant = variant;
        this.step = new Bodywork(study.machine()).detail();
        this.pose = new Kinematics(study.machine(), variant.design().linkage())
                .atFloorAngle(0, 0)
                .pose()
                .or(() -> new LoaderDrawing(study, variant.design()).anyPose())
                .orElseThrow(() -> new InputException(variant.id(), "does not assemble, so its pins cannot be drawn"));
    }

    /** For a page or a report. */
    public static Drawing of(LoaderStudy study, Variant variant) {
        return new PinDrawing(study, variant).linkage(Joint::symbol).build();
    }

    /**
     * For CAD: also the ground and a caption, with pin diameters, key poses, envelopes, cylinders and tables on layers. A
     * linkage that cannot move through its working range has no loads or key poses, and gets only its pins' coordinates.
     */
    public static Drawing forCad(LoaderStudy study, Variant variant) {
        PinDrawing pins = new PinDrawing(study, variant);
        try {
            return Loader.of(study, variant.design())
                    .map(loader -> CadSheet.around(pins.sheet(Joint::symbol), loader, pins.pose))
                    .orElseGet(() -> pins.sheet(pins::withCoordinates));
        } catch (JamException betweenSurveyedPoses) {
            return pins.sheet(pins::withCoordinates);
        }
    }

    private String withCoordinates(Joint pin) {
        Vec2 at = pose.pin(pin).times(1e3);
        return pin.symbol() + " (" + Numbers.fixed(at.x(), 1) + ", " + Numbers.fixed(at.y(), 1) + ")";
    }

    private Drawing sheet(Function<Joint, String> pinName) {
        DrawingBuilder drawing = linkage(pinName);
        Vec2 pivot = pose.o3();
        double middle = pose.ow().x() / 2;
        return drawing.ground(0, -4 * step, pose.ow().x())
                .label(Vec2.ZERO, "Origin")
                .horizontalDimension(Vec2.ZERO, pivot, -1.5 * step, millimetres(pivot.x()))
                .verticalDimension(Vec2.ZERO, pivot, -3 * step, millimetres(pivot.y()))
                .text(
                        new Vec2(middle, -3 * step),
                        study.name() + ": " + variant.id() + ", " + pose.type().plainName())
                .text(
                        new Vec2(middle, -4 * step),
                        "Boom at " + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 2) + "°, bucket floor at "
                                + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 2) + "°. Cylinders, bore/rod: boom "
                                + variant.design().boomCylinder().label() + ", bucket "
                                + variant.design().bucketCylinder().label() + ". Lengths in mm.")
                .build();
    }

    private DrawingBuilder linkage(Function<Joint, String> pinName) {
        LinkageType type = pose.type();
        DrawingBuilder drawing = Drawing.builder("Dimensioned pins of " + variant.id())
                .polygon(Style.FRAME, pose.o3(), pose.o23(), pose.pin(type.framePin()))
                .polygon(Style.BODY, boomCorners())
                .polygon(Style.TOOL, pose.o4(), pose.ow(), pose.pin(type.bucketPin()))
                .line(Style.OUTLINE, pose.o23(), pose.o33());
        for (Lever lever : type.levers()) {
            Stream<Joint> pins = Stream.of(
                    lever.driven().pin(), lever.pivot(), lever.driving().pin());
            drawing.polygon(Style.LINK, pins.map(pose::pin).toList());
        }
        type.bars().forEach(bar -> drawing.line(Style.OUTLINE, pose.pin(bar.rear()), pose.pin(bar.front())));
        type.points()
                .forEach(pin -> drawing.pin(pose.pin(pin), pinName.apply(pin)).id(pin.symbol()));
        DimensionMarks marks = new DimensionMarks(variant.design().linkage().geometry(), pose, step);
        type.dimensions().forEach(dimension -> marks.add(drawing, dimension));
        String boom = "Boom " + millimetres(study.machine().boom().length());
        String bucket = "Bucket " + millimetres(study.machine().bucket().length());
        return drawing.dimension(pose.o3(), pose.o4(), marks.freeLine(), boom)
                .dimension(pose.o4(), pose.ow(), -2.5 * step, bucket);
    }

    /** The boom's pins: out along those below its axis, and back along those above. */
    private List<Vec2> boomCorners() {
        Vec2 middle = pose.o3().plus(pose.o4()).times(0.5);
        return pose.type().joints().stream()
                .filter(joint -> joint.role() == Joint.Role.PIVOT || joint.equals(Joint.BOOM_EYE))
                .map(pose::pin)
                .sorted(Comparator.comparingDouble(pin -> pin.minus(middle).angle()))
                .toList();
    }

    private static String millimetres(double metres) {
        return DimensionMarks.millimetres(metres * 1e3);
    }
}
