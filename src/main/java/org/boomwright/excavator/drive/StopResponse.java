package org.boomwright.excavator.drive;

import org.boomwright.geometry.Angles;

/**
 * How the platform swings on its blocked drive after a sudden stop, as one damped mass on one spring.
 *
 * @param inertia about the slewing axis
 * @param slewRate just before the stop
 */
public record StopResponse(double stiffness, double inertia, double decayRate, double slewRate) {

    /** In Hz; 0 if the damping is so strong that the platform creeps back without swinging. */
    public double frequency() {
        return Math.sqrt(Math.max(0, squaredRate())) / Angles.TURN;
    }

    /** The platform's angle past the point of stopping. */
    public double angle(double time) {
        double rate = Math.sqrt(Math.abs(squaredRate()));
        if (squaredRate() < 0) {
            return slewRate * (Math.exp((rate - decayRate) * time) - Math.exp(-(rate + decayRate) * time)) / (2 * rate);
        }
        return slewRate * Math.exp(-decayRate * time) * (rate == 0 ? time : Math.sin(rate * time) / rate);
    }

    /** The size of the first overshoot. */
    public double firstPeak() {
        double rate = Math.sqrt(Math.abs(squaredRate()));
        if (rate == 0) {
            return Math.abs(angle(1 / decayRate));
        }
        double phase =
                squaredRate() > 0 ? Math.atan2(rate, decayRate) : Math.log((decayRate + rate) / (decayRate - rate)) / 2;
        return Math.abs(angle(phase / rate));
    }

    private double squaredRate() {
        return stiffness / inertia - decayRate * decayRate;
    }
}
