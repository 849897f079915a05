package org.boomwright.loader.study;

/** What a value follows when a machine is given another size. */
enum Scaling {
    NONE,
    MASS,
    BOOM,
    BUCKET,
    WHEELBASE,
    HEIGHT,
    TYRE,
    PRESSURE,
    BREAKOUT,
    LIFT_TIME,
    LIFT_RATE,
    /** For tyres that deflect by the same share of their radius. */
    SPRING,
    /** Keeps the damping ratio of the machine on such tyres. */
    DAMPER,
    FRAME_INERTIA,
    BOOM_INERTIA,
    BUCKET_INERTIA;

    double factor(Size from, Size to) {
        return this == NONE ? 1 : measure(to) / measure(from);
    }

    private double measure(Size size) {
        return switch (this) {
            case NONE -> 1;
            case MASS -> size.mass();
            case BOOM -> size.boom();
            case BUCKET -> size.bucket();
            case WHEELBASE -> size.wheelbase();
            case HEIGHT -> size.hingeHeight();
            case TYRE -> size.tyreRadius();
            case PRESSURE -> size.pressure();
            case BREAKOUT -> size.breakout();
            case LIFT_TIME -> size.liftTime();
            case LIFT_RATE -> 1 / size.liftTime();
            case SPRING -> size.mass() / size.tyreRadius();
            case DAMPER -> size.mass() / Math.sqrt(size.tyreRadius());
            case FRAME_INERTIA -> size.mass() * size.wheelbase() * size.wheelbase();
            case BOOM_INERTIA -> size.mass() * size.boom() * size.boom();
            case BUCKET_INERTIA -> size.mass() * size.bucket() * size.bucket();
        };
    }
}
