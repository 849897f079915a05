package org.boomwright.loader.drawing;

/** What a {@link StudyDrawing} can point out. */
public enum Feature {
    MACHINE(Scene.CHASSIS),
    PIVOT_X(Scene.CHASSIS),
    PIVOT_HEIGHT(Scene.CHASSIS),
    FRONT_AXLE(Scene.CHASSIS),
    REAR_AXLE(Scene.CHASSIS),
    WHEEL_RADIUS(Scene.CHASSIS),
    WHEELS(Scene.CHASSIS),
    REAR_FRAME(Scene.CHASSIS),
    FRONT_FRAME(Scene.CHASSIS),
    TYRE_SPRINGS(Scene.CHASSIS),
    ADHESION(Scene.CHASSIS),
    WIDTH_OVER_TYRES(Scene.PLAN),
    TYRE_WIDTH(Scene.PLAN),
    BUCKET_WIDTH(Scene.PLAN),
    MANIPULATOR(Scene.MANIPULATOR),
    BOOM_LENGTH(Scene.MANIPULATOR),
    BOOM_BODY(Scene.MANIPULATOR),
    BOOM_SECTION(Scene.MANIPULATOR),
    BUCKET_LENGTH(Scene.MANIPULATOR),
    FLOOR_ANGLE(Scene.MANIPULATOR),
    BUCKET_BODY(Scene.MANIPULATOR),
    ROCKER(Scene.MANIPULATOR),
    LINK(Scene.MANIPULATOR),
    PINS(Scene.MANIPULATOR),
    CYLINDERS(Scene.MANIPULATOR),
    BOOM_CYLINDER(Scene.MANIPULATOR),
    BUCKET_CYLINDER(Scene.MANIPULATOR),
    BREAKOUT(Scene.MANIPULATOR),
    TRANSMISSION_ANGLE(Scene.MANIPULATOR),
    FORCE_DIRECTIONS(Scene.MANIPULATOR),
    CYCLE_FORCE(Scene.MANIPULATOR),
    BOOM_ZONE(Scene.MANIPULATOR),
    BUCKET_ZONE(Scene.MANIPULATOR),
    KEY_POSES(Scene.KEY_POSES),
    DIG_DEPTH(Scene.KEY_POSES),
    CARRY_HEIGHT(Scene.KEY_POSES),
    CARRY_ANGLE(Scene.KEY_POSES),
    DUMP_HEIGHT(Scene.KEY_POSES),
    DUMP_ANGLE(Scene.KEY_POSES),
    PAYLOAD(Scene.KEY_POSES),
    DIGGING(Scene.KEY_POSES),
    LIFTING(Scene.KEY_POSES),
    DUMPING(Scene.KEY_POSES),
    LOWERING(Scene.KEY_POSES);

    enum Scene {
        CHASSIS,
        PLAN,
        MANIPULATOR,
        KEY_POSES
    }

    private final Scene scene;

    Feature(Scene scene) {
        this.scene = scene;
    }

    Scene scene() {
        return scene;
    }
}
