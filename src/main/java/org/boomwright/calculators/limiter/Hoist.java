package org.boomwright.calculators.limiter;

import static org.boomwright.geometry.Gravity.G;

import org.boomwright.calculators.Roots;
import org.boomwright.calculators.Value;

/**
 * A bridge crane picking a load up, with a limiter in the hook block.
 *
 * @param driveMass the rotating parts, referred to the hook's travel
 * @param tripFactor the force at which the limiter cuts the motor, over the rated weight
 * @param limiterStiffness once the limiter moves
 */
record Hoist(
        double ratedMass,
        double loadMass,
        double driveMass,
        double bridgeMass,
        double bridgeStiffness,
        double ropeStiffness,
        double speed,
        double tripFactor,
        double limiterStiffness,
        double limiterMass) {
    /** The rope force may reach this many times the rated weight. */
    static final double ALLOWED_OVERLOAD = 1.25;

    double ratedWeight() {
        return ratedMass * G;
    }

    double weight() {
        return loadMass * G;
    }

    double tripForce() {
        return tripFactor * ratedWeight();
    }

    /** Rope and bridge in series. */
    double stiffness() {
        return ropeStiffness * bridgeStiffness / (ropeStiffness + bridgeStiffness);
    }

    /** Rope, bridge and yielding limiter in series. */
    double yieldingStiffness() {
        return stiffness() * limiterStiffness / (stiffness() + limiterStiffness);
    }

    double bridgeFrequency() {
        return Math.sqrt((ropeStiffness + bridgeStiffness) / bridgeMass);
    }

    double reducedMass() {
        return withDrive(loadMass);
    }

    double airborneFrequency() {
        return Math.sqrt(stiffness() / reducedMass());
    }

    /** How far the force would swing about the weight if nothing tripped. */
    double airborneAmplitude() {
        return stiffness() * speed / airborneFrequency();
    }

    /** The rope force that would slow drive and hanging load alike once the motor is off. */
    double coastingForce() {
        return weight() * driveMass / (driveMass + loadMass);
    }

    /** The fastest pick-up of the rated load that does not trip the limiter. */
    double tripFreeSpeed() {
        return (tripForce() - ratedWeight()) / Math.sqrt(stiffness() * withDrive(ratedMass));
    }

    /** What the ringing of the limiter's own mass may add to the peak. */
    double ringing(double closingSpeed) {
        return closingSpeed * Math.sqrt(stiffness() * withDrive(limiterMass));
    }

    private double withDrive(double mass) {
        return driveMass * mass / (driveMass + mass);
    }

    /** The rope force while the load is on the ground and the drum turns steadily. */
    double groundForce(double time) {
        return forcePerRadian() * ripple(bridgeFrequency() * time);
    }

    /** When the rope force first reaches a level. On a soft bridge it rises in waves, and may pass it several times. */
    double firstTimeAt(double force) {
        double level = force / forcePerRadian();
        double crest = Math.acos(-Math.min(1, bridgeStiffness / ropeStiffness));
        double waves = Math.max(0, Math.ceil((level - ripple(crest)) / (2 * Math.PI)));
        double rest = Math.max(-ripple(crest), Math.min(ripple(crest), level - 2 * Math.PI * waves));
        double phase = Roots.between(angle -> ripple(angle) - rest, waves == 0 ? 0 : -crest, crest);
        return (2 * Math.PI * waves + phase) / bridgeFrequency();
    }

    private double forcePerRadian() {
        return stiffness() * speed / bridgeFrequency();
    }

    private double ripple(double phase) {
        return phase + ropeStiffness / bridgeStiffness * Math.sin(phase);
    }

    /** The stiffest limiter that keeps the force within the allowed overload, or "none" or "any". */
    Value stiffestPassingLimiter() {
        if (!withLimiter(0).pickUp().passes()) {
            return Value.of("none");
        }
        double practicallyRigid = 1 - 1e-12;
        if (withLimiterShare(practicallyRigid).pickUp().passes()) {
            return Value.of("any");
        }
        double share = Roots.between(s -> withLimiterShare(s).pickUp().passes() ? -1 : 1, 0, practicallyRigid);
        return Value.of(withLimiterShare(share).limiterStiffness());
    }

    /** The limiter that leaves a share of the stiffness of rope and bridge, which maps 0…∞ to 0…1. */
    private Hoist withLimiterShare(double share) {
        return withLimiter(stiffness() * share / (1 - share));
    }

    PickUp pickUp() {
        return PickUp.of(this);
    }

    /** With a load that never leaves the ground. */
    Hoist snagged() {
        return with(Double.POSITIVE_INFINITY, speed, limiterStiffness);
    }

    Hoist withLimiter(double newStiffness) {
        return with(loadMass, speed, newStiffness);
    }

    Hoist withSpeed(double newSpeed) {
        return with(loadMass, newSpeed, limiterStiffness);
    }

    private Hoist with(double newLoad, double newSpeed, double newStiffness) {
        return new Hoist(
                ratedMass,
                newLoad,
                driveMass,
                bridgeMass,
                bridgeStiffness,
                ropeStiffness,
                newSpeed,
                tripFactor,
                newStiffness,
                limiterMass);
    }
}
