package org.boomwright.excavator.drive;

import org.boomwright.geometry.Angles;

/**
 * How the platform comes to rest when its drive is blocked suddenly, as one damped mass on the spring of the oil. Where
 * the spring would take more than the relief torque, the valve opens and the platform brakes evenly at that torque.
 * Only the spring's last deflection is then left to ring.
 *
 * @param inertia about the slewing axis
 * @param slewRate just before the stop
 * @param reliefTorque on the platform; infinite for a drive without a valve
 */
public record StopResponse(double stiffness, double inertia, double decayRate, double slewRate, double reliefTorque) {

    /** Without a relief valve. */
    public StopResponse(double stiffness, double inertia, double decayRate, double slewRate) {
        this(stiffness, inertia, decayRate, slewRate, Double.POSITIVE_INFINITY);
    }

    /** In Hz; 0 if the damping is so strong that the platform creeps back without swinging. */
    public double frequency() {
        return Math.sqrt(Math.max(0, squaredRate())) / Angles.TURN;
    }

    /** The platform's angle past the point at which the drive was blocked. */
    public double angle(double time) {
        if (!valveOpens()) {
            return slewRate * kicked(time);
        }
        double toRest = stoppingTime() - time;
        if (time < openingTime()) {
            return slewRate * Math.sin(undampedRate() * time) / undampedRate();
        }
        double shortOfPeak =
                toRest > 0 ? reliefTorque / inertia * toRest * toRest / 2 : ringing() * (1 - released(-toRest));
        return Math.signum(slewRate) * (firstPeak() - shortOfPeak);
    }

    /** The stopping angle: how far the platform runs on before it first stands still. */
    public double firstPeak() {
        // The spring gives half the relief torque on average while it winds up, which adds half its deflection.
        return valveOpens() ? inertia * slewRate * slewRate / (2 * reliefTorque) + ringing() / 2 : springPeak();
    }

    /** Until the platform first stands still. */
    public double stoppingTime() {
        return valveOpens()
                ? openingTime() + inertia * Math.abs(slewRate) * Math.cos(undampedRate() * openingTime()) / reliefTorque
                : springPeakTime();
    }

    /** The amplitude with which the platform then starts to swing about its place of rest. */
    public double ringing() {
        return Math.min(springPeak(), reliefTorque / stiffness);
    }

    /** The angle from the place of rest, at a time after the first standstill. */
    public double swing(double time) {
        return Math.signum(slewRate) * ringing() * released(time);
    }

    private boolean valveOpens() {
        return stiffness * springPeak() > reliefTorque;
    }

    /** Damping is left out of this short time. */
    private double openingTime() {
        return Math.asin(Math.min(1, ringing() * undampedRate() / Math.abs(slewRate))) / undampedRate();
    }

    private double springPeak() {
        return Math.abs(slewRate * kicked(springPeakTime()));
    }

    private double springPeakTime() {
        double rate = dampedRate();
        if (rate == 0) {
            return 1 / decayRate;
        }
        return (squaredRate() > 0 ? Math.atan2(rate, decayRate) : Math.log((decayRate + rate) / (decayRate - rate)) / 2)
                / rate;
    }

    /** The free motion that starts with no deflection and a rate of 1. */
    private double kicked(double time) {
        double rate = dampedRate();
        if (squaredRate() < 0) {
            return (Math.exp((rate - decayRate) * time) - Math.exp(-(rate + decayRate) * time)) / (2 * rate);
        }
        return Math.exp(-decayRate * time) * (rate == 0 ? time : Math.sin(rate * time) / rate);
    }

    /** The free motion that starts at rest with a deflection of 1. */
    private double released(double time) {
        double rate = dampedRate();
        double even = squaredRate() < 0
                ? (Math.exp((rate - decayRate) * time) + Math.exp(-(rate + decayRate) * time)) / 2
                : Math.exp(-decayRate * time) * Math.cos(rate * time);
        return even + decayRate * kicked(time);
    }

    private double undampedRate() {
        return Math.sqrt(stiffness / inertia);
    }

    private double dampedRate() {
        return Math.sqrt(Math.abs(squaredRate()));
    }

    private double squaredRate() {
        return stiffness / inertia - decayRate * decayRate;
    }
}
