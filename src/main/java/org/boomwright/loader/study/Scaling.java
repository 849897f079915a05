package org.boomwright.loader.study;

import java.util.function.ToDoubleFunction;

/** What a value follows when a machine is given another size. */
record Scaling(ToDoubleFunction<Size> measure) {
    static final Scaling NONE = new Scaling(size -> 1);
    static final Scaling MASS = new Scaling(Size::mass);
    static final Scaling BOOM = new Scaling(Size::boom);
    static final Scaling BUCKET = new Scaling(Size::bucket);
    static final Scaling WHEELBASE = new Scaling(Size::wheelbase);
    static final Scaling HEIGHT = new Scaling(Size::hingeHeight);
    static final Scaling TYRE = new Scaling(Size::tyreRadius);
    static final Scaling PRESSURE = new Scaling(Size::pressure);
    static final Scaling BREAKOUT = new Scaling(Size::breakout);
    static final Scaling LIFT_TIME = new Scaling(Size::liftTime);
    static final Scaling LIFT_RATE = new Scaling(size -> 1 / size.liftTime());
    static final Scaling FRAME_INERTIA = new Scaling(size -> size.mass() * size.wheelbase() * size.wheelbase());
    static final Scaling BOOM_INERTIA = new Scaling(size -> size.mass() * size.boom() * size.boom());
    static final Scaling BUCKET_INERTIA = new Scaling(size -> size.mass() * size.bucket() * size.bucket());
    /** For tyres that deflect by the same share of their radius. */
    static final Scaling SPRING = new Scaling(size -> size.mass() / size.tyreRadius());
    /** Keeps the damping ratio of the machine on such tyres. */
    static final Scaling DAMPER = new Scaling(size -> size.mass() / Math.sqrt(size.tyreRadius()));

    double factor(Size from, Size to) {
        return measure.applyAsDouble(to) / measure.applyAsDouble(from);
    }
}
