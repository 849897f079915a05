package org.boomwright.loader;

import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;

/** Where the pins go, for a linkage of any type. The named lengths and angles are a Z-bar's: see {@link Parameter}. */
public record Linkage(Geometry geometry) {

    /**
     * A Z-bar.
     *
     * @param boomEye O33 in boom coordinates
     * @param rockerPivot O5 in boom coordinates
     * @param bucketArmAngle from the bucket's floor, not from the line O4–Ow
     */
    public Linkage(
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
        this(of(parameter -> switch (parameter) {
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
                })
                .geometry);
    }

    /** A Z-bar. Asks for each parameter once, in their order and in SI units. */
    public static Linkage of(ToDoubleFunction<Parameter> value) {
        return of(
                LinkageType.Z_BAR,
                dimension -> value.applyAsDouble(Parameter.of(dimension.key()).orElseThrow()));
    }

    /** Asks for each dimension once, in the type's order and in SI units. */
    public static Linkage of(LinkageType type, ToDoubleFunction<Dimension> value) {
        return new Linkage(Geometry.of(type, value));
    }

    public LinkageType type() {
        return geometry.type();
    }

    public double get(Parameter parameter) {
        return geometry.get(parameter.key());
    }

    public Linkage with(Parameter changed, double value) {
        return new Linkage(geometry.with(changed.key(), value));
    }

    public double boomMountRadius() {
        return get(Parameter.BOOM_MOUNT_RADIUS);
    }

    public double boomMountAngle() {
        return get(Parameter.BOOM_MOUNT_ANGLE);
    }

    public Vec2 boomEye() {
        return geometry.boomEye();
    }

    public double bucketMountRadius() {
        return get(Parameter.BUCKET_MOUNT_RADIUS);
    }

    public double bucketMountAngle() {
        return get(Parameter.BUCKET_MOUNT_ANGLE);
    }

    public Vec2 rockerPivot() {
        return new Vec2(get(Parameter.ROCKER_PIVOT_X), get(Parameter.ROCKER_PIVOT_Y));
    }

    public double bucketArm() {
        return get(Parameter.BUCKET_ARM);
    }

    public double bucketArmAngle() {
        return get(Parameter.BUCKET_ARM_ANGLE);
    }

    public double rockerCylinderArm() {
        return get(Parameter.ROCKER_CYLINDER_ARM);
    }

    public double rockerLinkArm() {
        return get(Parameter.ROCKER_LINK_ARM);
    }

    public double rockerBend() {
        return get(Parameter.ROCKER_BEND);
    }

    public double linkLength() {
        return get(Parameter.LINK_LENGTH);
    }
}
