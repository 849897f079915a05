package org.boomwright.loader.drawing;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/** Draws each dimension of a linkage where it is measured. The step is the spacing of dimension lines. */
record DimensionMarks(Geometry geometry, Pose pose, double step) {

    void add(DrawingBuilder drawing, Dimension dimension) {
        double value = dimension.toUnit(geometry.get(dimension));
        String figure = dimension.isAngle() ? Numbers.plain(Math.rint(value * 100) / 100) + "°" : millimetres(value);
        add(drawing, dimension, dimension.symbol() + " = " + figure);
    }

    void add(DrawingBuilder drawing, Dimension dimension, String text) {
        drawing.group(parts -> Objects.requireNonNull(marks(parts, text).get(dimension.key()))
                        .run())
                .id(dimension.key());
    }

    /** The first line below the boom that no mark uses. */
    double freeLine() {
        return line(geometry.type().levers().size() + 1);
    }

    static String millimetres(double value) {
        return Numbers.plain(Math.rint(value * 10) / 10) + " mm";
    }

    /** How to draw each of the type's dimensions, by its key. */
    private Map<String, Runnable> marks(DrawingBuilder drawing, String text) {
        LinkageType type = geometry.type();
        Vec2 mount = pose.pin(Joint.BOOM_MOUNT);
        Vec2 eye = pose.pin(Joint.BOOM_EYE);
        Geometry.Polar onFrame = Geometry.Polar.FRAME_PIN;
        Geometry.Polar onBucket = Geometry.Polar.BUCKET_PIN;
        Vec2 framePin = pose.pin(type.framePin());
        double floor = pose.floorAngle();
        Map<String, Runnable> marks = new HashMap<>();
        marks.put(Geometry.Polar.BOOM_MOUNT.radius(), () -> drawing.dimension(pose.o3(), mount, -4.5 * step, text));
        marks.put(
                Geometry.Polar.BOOM_MOUNT.direction(), () -> direction(drawing, 2.2, Geometry.Polar.BOOM_MOUNT, text));
        marks.put(Geometry.BOOM_EYE_X, () -> alongBoom(drawing, eye, line(0), text));
        marks.put(Geometry.BOOM_EYE_Y, () -> acrossBoom(drawing, eye, -2.5 * step, text));
        marks.put(onFrame.radius(), () -> drawing.dimension(pose.o3(), framePin, 4.5 * step, text));
        marks.put(onFrame.direction(), () -> direction(drawing, 1.2, onFrame, text));
        marks.put(onBucket.radius(), () -> drawing.dimension(pose.o4(), pose.pin(type.bucketPin()), -5 * step, text));
        marks.put(
                onBucket.direction(),
                () -> drawing.angle(pose.o4(), 2.2 * step, floor, floor + geometry.get(onBucket.direction()), text));
        for (Lever lever : type.levers()) {
            Vec2 pivot = pose.pin(lever.pivot());
            Vec2 driven = pose.pin(lever.driven().pin());
            Vec2 driving = pose.pin(lever.driving().pin());
            double inLine = (lever.reverses() ? pivot.minus(driving) : driving.minus(pivot)).angle();
            double bend = geometry.get(lever.bend());
            // Each arm's line lies on the side away from the other arm.
            double away = lever.reverses() || bend < 0 ? -1 : 1;
            marks.put(lever.pivotX().key(), () -> alongBoom(drawing, pivot, line(lever.body()), text));
            marks.put(
                    lever.pivotY().key(),
                    () -> acrossBoom(drawing, pivot, (lever.reverses() ? -3.5 : 1.5) * step, text));
            marks.put(
                    lever.driven().length().key(),
                    () -> drawing.dimension(pivot, driven, away * (lever.reverses() ? 4.5 : 1.6) * step, text));
            marks.put(
                    lever.driving().length().key(), () -> drawing.dimension(pivot, driving, -away * 2.2 * step, text));
            marks.put(
                    lever.bend().key(),
                    () -> drawing.angle(pivot, pivot.distanceTo(driven) + 2 * step, inLine, inLine + bend, text));
        }
        for (Bar bar : type.bars()) {
            boolean low = bar.index() > 0 && type.levers().get(bar.index() - 1).reverses();
            bar.length()
                    .ifPresent(length -> marks.put(
                            length.key(),
                            () -> drawing.dimension(
                                    pose.pin(bar.rear()), pose.pin(bar.front()), (low ? -5.5 : 3.5) * step, text)));
        }
        return marks;
    }

    private double line(int index) {
        return -(7.5 + 2 * index) * step;
    }

    private void direction(DrawingBuilder drawing, double steps, Geometry.Polar pin, String text) {
        drawing.angle(pose.o3(), steps * step, 0, Angles.positive(geometry.get(pin.direction())), text);
    }

    /** From the boom pivot to a pin, on a line beside the boom's axis. */
    private void alongBoom(DrawingBuilder drawing, Vec2 pin, double offset, String text) {
        Vec2 shift = pose.boomAxis().perpendicular().times(offset);
        drawing.shape(
                Style.DIMENSION,
                new Shape.Dimension(
                        pose.o3(), pin, pose.o3().plus(shift), foot(pin).plus(shift), text));
    }

    private void acrossBoom(DrawingBuilder drawing, Vec2 pin, double offset, String text) {
        Vec2 shift = pose.boomAxis().times(offset);
        drawing.line(Style.CONSTRUCTION, pose.o3(), pose.o4())
                .shape(
                        Style.DIMENSION,
                        new Shape.Dimension(foot(pin), pin, foot(pin).plus(shift), pin.plus(shift), text));
    }

    private Vec2 foot(Vec2 pin) {
        return pose.o3().plus(pose.boomAxis().times(pin.minus(pose.o3()).dot(pose.boomAxis())));
    }
}
