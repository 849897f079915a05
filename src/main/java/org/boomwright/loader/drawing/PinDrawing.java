package org.boomwright.loader.drawing;

import java.util.function.Function;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Variant;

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
        return new PinDrawing(study, variant).linkage(Pin::symbol).build();
    }

    /** For CAD: also the coordinates of each pin, the ground, the front wheel and a caption. */
    public static Drawing forCad(LoaderStudy study, Variant variant) {
        return new PinDrawing(study, variant).sheet();
    }

    private Drawing sheet() {
        DrawingBuilder drawing =
                linkage(pin -> pin.symbol() + " (" + Numbers.fixed(pose.pin(pin).x() * 1e3, 1) + ", "
                        + Numbers.fixed(pose.pin(pin).y() * 1e3, 1) + ")");
        double radius = study.machine().wheelRadius();
        Vec2 pivot = pose.o3();
        double middle = pose.ow().x() / 2;
        return drawing.ground(0, -4 * step, pose.ow().x())
                .circle(Style.GHOST, new Vec2(study.machine().frontAxleX(), radius), radius)
                .label(Vec2.ZERO, "Origin")
                .horizontalDimension(Vec2.ZERO, pivot, -1.5 * step, millimetres(pivot.x()))
                .verticalDimension(Vec2.ZERO, pivot, -3 * step, millimetres(pivot.y()))
                .text(new Vec2(middle, -3 * step), study.name() + ": pins of " + variant.id())
                .text(
                        new Vec2(middle, -4 * step),
                        "Boom at " + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 2) + "°, bucket floor at "
                                + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 2) + "°. Cylinders, bore/rod: boom "
                                + variant.design().boomCylinder().label() + ", bucket "
                                + variant.design().bucketCylinder().label() + ". Lengths in mm.")
                .build();
    }

    private DrawingBuilder linkage(Function<Pin, String> pinName) {
        DrawingBuilder drawing = Drawing.builder("Dimensioned pins of " + variant.id())
                .polygon(Style.FRAME, pose.o3(), pose.o23(), pose.o24())
                .polygon(Style.BODY, pose.o3(), pose.o33(), pose.o4(), pose.o5())
                .polygon(Style.TOOL, pose.o4(), pose.ow(), pose.o46())
                .polygon(Style.LINK, pose.o54(), pose.o5(), pose.o56())
                .line(Style.OUTLINE, pose.o56(), pose.o46())
                .line(Style.OUTLINE, pose.o23(), pose.o33())
                .line(Style.OUTLINE, pose.o24(), pose.o54());
        for (Pin pin : Pin.values()) {
            drawing.pin(pose.pin(pin), pinName.apply(pin)).id(pin.symbol());
        }
        ParameterMarks marks = new ParameterMarks(variant.design().linkage(), pose, step);
        for (Parameter parameter : Parameter.values()) {
            marks.add(drawing, parameter);
        }
        return drawing.dimension(
                        pose.o3(),
                        pose.o4(),
                        -11.5 * step,
                        "Boom " + millimetres(study.machine().boom().length()))
                .dimension(
                        pose.o4(),
                        pose.ow(),
                        -2.5 * step,
                        "Bucket " + millimetres(study.machine().bucket().length()));
    }

    private static String millimetres(double metres) {
        return ParameterMarks.millimetres(metres * 1e3);
    }
}
