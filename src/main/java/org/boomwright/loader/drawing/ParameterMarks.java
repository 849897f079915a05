package org.boomwright.loader.drawing;

import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pose;

/** Dimensions each parameter of a linkage where it is measured. The step is the spacing of dimension lines. */
record ParameterMarks(Linkage linkage, Pose pose, double step) {

    void add(DrawingBuilder drawing, Parameter parameter) {
        double value = parameter.toUnit(linkage.get(parameter));
        String figure = parameter.isAngle() ? Numbers.plain(Math.rint(value * 100) / 100) + "°" : millimetres(value);
        add(drawing, parameter, parameter.symbol() + " = " + figure);
    }

    void add(DrawingBuilder drawing, Parameter parameter, String text) {
        drawing.group(parts -> mark(parts, parameter, text)).id(parameter.key());
    }

    static String millimetres(double value) {
        return Numbers.plain(Math.rint(value * 10) / 10) + " mm";
    }

    private DrawingBuilder mark(DrawingBuilder drawing, Parameter parameter, String text) {
        double linkArm = pose.o5().minus(pose.o56()).angle();
        return switch (parameter) {
            case BOOM_MOUNT_RADIUS -> drawing.dimension(pose.o3(), pose.o23(), -4.5 * step, text);
            case BOOM_MOUNT_ANGLE -> direction(drawing, 2.2 * step, linkage.boomMountAngle(), text);
            case BOOM_EYE_X -> alongBoom(drawing, pose.o33(), -7.5 * step, text);
            case BOOM_EYE_Y -> acrossBoom(drawing, pose.o33(), -2.5 * step, text);
            case BUCKET_MOUNT_RADIUS -> drawing.dimension(pose.o3(), pose.o24(), 4.5 * step, text);
            case BUCKET_MOUNT_ANGLE -> direction(drawing, 1.2 * step, linkage.bucketMountAngle(), text);
            case ROCKER_PIVOT_X -> alongBoom(drawing, pose.o5(), -9.5 * step, text);
            case ROCKER_PIVOT_Y -> acrossBoom(drawing, pose.o5(), -3.5 * step, text);
            case BUCKET_ARM -> drawing.dimension(pose.o4(), pose.o46(), -5 * step, text);
            case BUCKET_ARM_ANGLE ->
                drawing.angle(
                        pose.o4(), 2.2 * step, pose.floorAngle(), pose.floorAngle() + linkage.bucketArmAngle(), text);
            case ROCKER_CYLINDER_ARM -> drawing.dimension(pose.o5(), pose.o54(), -4.5 * step, text);
            case ROCKER_LINK_ARM -> drawing.dimension(pose.o5(), pose.o56(), 2.5 * step, text);
            case ROCKER_BEND ->
                drawing.angle(
                        pose.o5(),
                        linkage.rockerCylinderArm() + 2 * step,
                        linkArm,
                        linkArm + linkage.rockerBend(),
                        text);
            case LINK_LENGTH -> drawing.dimension(pose.o56(), pose.o46(), -6.5 * step, text);
        };
    }

    private DrawingBuilder direction(DrawingBuilder drawing, double radius, double angle, String text) {
        return drawing.angle(pose.o3(), radius, 0, Angles.positive(angle), text);
    }

    /** From the boom pivot to a pin, on a line beside the boom's axis. */
    private DrawingBuilder alongBoom(DrawingBuilder drawing, Vec2 pin, double offset, String text) {
        Vec2 shift = pose.boomAxis().perpendicular().times(offset);
        return drawing.shape(
                Style.DIMENSION,
                new Shape.Dimension(
                        pose.o3(), pin, pose.o3().plus(shift), foot(pin).plus(shift), text));
    }

    private DrawingBuilder acrossBoom(DrawingBuilder drawing, Vec2 pin, double offset, String text) {
        Vec2 shift = pose.boomAxis().times(offset);
        return drawing.line(Style.CONSTRUCTION, pose.o3(), pose.o4())
                .shape(
                        Style.DIMENSION,
                        new Shape.Dimension(foot(pin), pin, foot(pin).plus(shift), pin.plus(shift), text));
    }

    private Vec2 foot(Vec2 pin) {
        return pose.o3().plus(pose.boomAxis().times(pin.minus(pose.o3()).dot(pose.boomAxis())));
    }
}
