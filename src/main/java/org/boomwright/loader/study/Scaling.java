package org.boomwright.loader.study;

/** How a value of the 15 t example follows the size of another machine. */
public enum Scaling {
    NONE,
    BOOM,
    BUCKET,
    WHEELBASE,
    MASS,
    /** Forces and spring rates, for equal stresses and for tyres that deflect by the same share of their radius. */
    AREA,
    /** Keeps the damping ratio of a mass on such a spring. */
    DAMPING,
    FRAME_INERTIA,
    BOOM_INERTIA,
    BUCKET_INERTIA,
    TIME,
    RATE;

    /** A machine's mass, three lengths and lift time, each as a multiple of the example's. */
    public record Proportions(double mass, double boom, double bucket, double wheelbase, double time) {}

    public double factor(Proportions size) {
        return switch (this) {
            case NONE -> 1;
            case BOOM -> size.boom();
            case BUCKET -> size.bucket();
            case WHEELBASE -> size.wheelbase();
            case MASS -> size.mass();
            case AREA -> Math.pow(size.mass(), 2 / 3.0);
            case DAMPING -> Math.pow(size.mass(), 5 / 6.0);
            case FRAME_INERTIA -> size.mass() * size.wheelbase() * size.wheelbase();
            case BOOM_INERTIA -> size.mass() * size.boom() * size.boom();
            case BUCKET_INERTIA -> size.mass() * size.bucket() * size.bucket();
            case TIME -> size.time();
            case RATE -> 1 / size.time();
        };
    }
}
