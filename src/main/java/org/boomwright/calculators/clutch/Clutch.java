package org.boomwright.calculators.clutch;

import static org.boomwright.calculators.Unit.MEGAPASCAL;
import static org.boomwright.calculators.Unit.MILLIMETRE;

import java.util.Optional;

/**
 * Balls in inclined grooves, all held in by one spring.
 *
 * @param flankAngle from the shaft axis
 * @param lift how far a ball rises before it lets go: the groove depth
 * @param preload the spring's compression with the balls seated
 */
record Clutch(double pitchDiameter, double flankAngle, double friction, double lift, double preload, Spring spring) {
    /** In coil diameters. The formulas for rate and stress are those of a closely wound spring. */
    private static final double STEEPEST_PITCH = 0.5;

    /** A round-wire coil spring. */
    record Spring(double wire, double coilDiameter, double activeCoils, double shearModulus) {
        double rate() {
            return shearModulus * Math.pow(wire, 4) / (8 * Math.pow(coilDiameter, 3) * activeCoils);
        }

        double index() {
            return coilDiameter / wire;
        }

        /** With Wahl's correction for the curvature of the wire. */
        double shearStress(double force) {
            double wahl = 1 + 0.75 * wire / (coilDiameter - wire) + 0.615 / index();
            return wahl * 8 * force * coilDiameter / (Math.PI * Math.pow(wire, 3));
        }

        /** From coil to coil when unloaded, if the coils are just not to touch at this deflection. */
        double leastPitch(double deflection) {
            return wire + deflection / activeCoils;
        }

        Spring withWire(double diameter) {
            return new Spring(diameter, coilDiameter, activeCoils, shearModulus);
        }
    }

    /** Axial over tangential force on a ball that slides on one inclined flank and one axial guide. */
    double wedgeFactor() {
        return Math.tan(flankAngle - Math.atan(friction)) - friction;
    }

    boolean selfLocking() {
        return wedgeFactor() <= 0;
    }

    double releaseForce() {
        return spring.rate() * (preload + lift);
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

    /** Why the spring cannot be compressed as far as the release, if it cannot. */
    Optional<String> springFault(double allowedStress) {
        double stress = spring.shearStress(releaseForce());
        if (stress > allowedStress) {
            return Optional.of("its shear stress is " + MEGAPASCAL.show(stress) + ", above the allowed "
                    + MEGAPASCAL.show(allowedStress));
        }
        double pitch = spring.leastPitch(preload + lift);
        return pitch > STEEPEST_PITCH * spring.coilDiameter()
                ? Optional.of("its coils close up unless they are wound " + MILLIMETRE.show(pitch)
                        + " apart, which is more than half the coil diameter")
                : Optional.empty();
    }

    Clutch withPreload(double compression) {
        return new Clutch(pitchDiameter, flankAngle, friction, lift, compression, spring);
    }

    Clutch withFlank(double angle, double flankFriction) {
        return new Clutch(pitchDiameter, angle, flankFriction, lift, preload, spring);
    }

    Clutch withSpring(double wire, double grooveDepth) {
        return new Clutch(pitchDiameter, flankAngle, friction, grooveDepth, preload, spring.withWire(wire));
    }
}
