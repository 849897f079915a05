package org.boomwright.calculators.clutch;

/**
 * Balls in inclined grooves, all held in by one spring.
 *
 * @param flankAngle from the shaft axis
 * @param lift how far a ball rises before it lets go: the groove depth
 * @param preload the spring's compression with the balls seated
 */
record Clutch(double pitchDiameter, double flankAngle, double friction, double lift, double preload, Spring spring) {
    /** Of two steel bodies in contact: E / (2 (1 − ν²)). */
    private static final double CONTACT_MODULUS = 210e9 / (2 * (1 - 0.3 * 0.3));

    /** Axial over tangential force on a ball that slides on one inclined flank and one axial guide. */
    double wedgeFactor() {
        return Math.tan(flankAngle - Math.atan(friction)) - friction;
    }

    boolean selfLocking() {
        return wedgeFactor() <= 0;
    }

    double releaseForce() {
        return spring.rate() * deflection();
    }

    /** The one spring balances all balls together, so their number does not enter. */
    double torqueAt(double springForce) {
        return springForce * pitchDiameter / (2 * wedgeFactor());
    }

    double releaseTorque() {
        return torqueAt(releaseForce());
    }

    double liftOffTorque() {
        return torqueAt(spring.rate() * preload);
    }

    double forceFor(double torque) {
        return 2 * torque * wedgeFactor() / pitchDiameter;
    }

    double wireFor(double torque) {
        return spring.wire() * Math.pow(forceFor(torque) / releaseForce(), 0.25);
    }

    double preloadFor(double torque) {
        return forceFor(torque) / spring.rate() - lift;
    }

    /** The spring's compression at release. */
    double deflection() {
        return preload + lift;
    }

    /** By Hertz, in the middle of a steel ball's contact with a flat steel flank. */
    static double contactPressure(double force, double ballDiameter) {
        return Math.cbrt(24 * force * Math.pow(CONTACT_MODULUS / ballDiameter, 2)) / Math.PI;
    }

    Clutch withFlank(double angle, double flankFriction) {
        return new Clutch(pitchDiameter, angle, flankFriction, lift, preload, spring);
    }

    Clutch withSpring(double wire, double grooveDepth) {
        return new Clutch(pitchDiameter, flankAngle, friction, grooveDepth, preload, spring.withWire(wire));
    }
}
