package org.boomwright.loader;

import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Vec2;

/**
 * Where the pins go. {@link Parameter} gives each value's symbol and meaning.
 *
 * @param boomEye O33 in boom coordinates
 * @param rockerPivot O5 in boom coordinates
 * @param bucketArmAngle from the bucket's floor, not from the line O4–Ow
 */
public record Linkage(
        double boomMountRadius,
        double boomMountAngle,
        Vec2 boomEye,
        double bucketMountRadius,
        double bucketMountAngle,
        Vec2 rockerPivot,
        double bucketArm,
        double bucketArmAngle,
        double rockerCylinderArm,
        double rockerLinkArm,
        double rockerBend,
        double linkLength) {

    /** Asks for each parameter once, in their order and in SI units. */
    public static Linkage of(ToDoubleFunction<Parameter> value) {
        return new Linkage(
                value.applyAsDouble(Parameter.BOOM_MOUNT_RADIUS),
                value.applyAsDouble(Parameter.BOOM_MOUNT_ANGLE),
                new Vec2(value.applyAsDouble(Parameter.BOOM_EYE_X), value.applyAsDouble(Parameter.BOOM_EYE_Y)),
                value.applyAsDouble(Parameter.BUCKET_MOUNT_RADIUS),
                value.applyAsDouble(Parameter.BUCKET_MOUNT_ANGLE),
                new Vec2(value.applyAsDouble(Parameter.ROCKER_PIVOT_X), value.applyAsDouble(Parameter.ROCKER_PIVOT_Y)),
                value.applyAsDouble(Parameter.BUCKET_ARM),
                value.applyAsDouble(Parameter.BUCKET_ARM_ANGLE),
                value.applyAsDouble(Parameter.ROCKER_CYLINDER_ARM),
                value.applyAsDouble(Parameter.ROCKER_LINK_ARM),
                value.applyAsDouble(Parameter.ROCKER_BEND),
                value.applyAsDouble(Parameter.LINK_LENGTH));
    }

    public double get(Parameter parameter) {
        return switch (parameter) {
            case BOOM_MOUNT_RADIUS -> boomMountRadius;
            case BOOM_MOUNT_ANGLE -> boomMountAngle;
            case BOOM_EYE_X -> boomEye.x();
            case BOOM_EYE_Y -> boomEye.y();
            case BUCKET_MOUNT_RADIUS -> bucketMountRadius;
            case BUCKET_MOUNT_ANGLE -> bucketMountAngle;
            case ROCKER_PIVOT_X -> rockerPivot.x();
            case ROCKER_PIVOT_Y -> rockerPivot.y();
            case BUCKET_ARM -> bucketArm;
            case BUCKET_ARM_ANGLE -> bucketArmAngle;
            case ROCKER_CYLINDER_ARM -> rockerCylinderArm;
            case ROCKER_LINK_ARM -> rockerLinkArm;
            case ROCKER_BEND -> rockerBend;
            case LINK_LENGTH -> linkLength;
        };
    }

    public Linkage with(Parameter changed, double value) {
        return of(parameter -> parameter == changed ? value : get(parameter));
    }
}
