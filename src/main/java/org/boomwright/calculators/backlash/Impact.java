package org.boomwright.calculators.backlash;

/**
 * A rotor that runs through the gear play and strikes the standing structure: two masses and an undamped spring, all
 * referred to the motor shaft.
 *
 * @param approachTorque the motor's torque while it crosses the play
 * @param torque the motor's torque after contact
 */
record Impact(
        double rotorInertia,
        double structureInertia,
        double stiffness,
        double play,
        double approachTorque,
        double torque,
        double resistance) {
    double timeInPlay() {
        return Math.sqrt(2 * play * rotorInertia / approachTorque);
    }

    double contactSpeed() {
        return Math.sqrt(2 * play * approachTorque / rotorInertia);
    }

    double frequency() {
        return Math.sqrt(stiffness * totalInertia() / (rotorInertia * structureInertia));
    }

    double acceleration() {
        return (torque - resistance) / totalInertia();
    }

    double meanTorque() {
        return structureInertia * acceleration() + resistance;
    }

    /** Holds from contact until it is zero again, at twice the time of the peak, where the teeth part. */
    double shaftTorque(double sinceContact) {
        double phase = frequency() * sinceContact;
        return meanTorque() * (1 - Math.cos(phase)) + blow() * Math.sin(phase);
    }

    double peakTorque() {
        return meanTorque() + Math.hypot(meanTorque(), blow());
    }

    double timeOfPeak() {
        return (Math.PI - Math.atan2(blow(), meanTorque())) / frequency();
    }

    double dynamicFactor() {
        return peakTorque() / meanTorque();
    }

    /** The shortcut for no resistance and a structure much heavier than the rotor. */
    double roughDynamicFactor() {
        return 1 + Math.sqrt(1 + 2 * play * stiffness * approachTorque / (torque * torque));
    }

    /** The approach torque that just gives a dynamic factor. Needs some play. */
    double approachTorqueFor(double factor) {
        return factor
                * (factor - 2)
                * totalInertia()
                * meanTorque()
                * meanTorque()
                / (2 * play * stiffness * structureInertia);
    }

    double roughApproachTorqueFor(double factor) {
        return factor * (factor - 2) * torque * torque / (2 * play * stiffness);
    }

    Impact with(double newPlay, double newApproachTorque) {
        return new Impact(rotorInertia, structureInertia, stiffness, newPlay, newApproachTorque, torque, resistance);
    }

    private double blow() {
        return stiffness * contactSpeed() / frequency();
    }

    private double totalInertia() {
        return rotorInertia + structureInertia;
    }
}
