package org.boomwright.loader.study;

/**
 * The few quantities of a machine that its other values follow.
 *
 * @param mass without the cylinders
 */
record Size(
        double mass,
        double boom,
        double bucket,
        double wheelbase,
        double hingeHeight,
        double tyreRadius,
        double liftTime,
        double pressure,
        double breakout) {

    /** The 15 t loader, for which the table of values states its defaults. */
    static final Size EXAMPLE = new Size(14_465, 2.707, 1.285, 3.03, 4.005, 0.74, 6, 30e6, 125e3);
}
