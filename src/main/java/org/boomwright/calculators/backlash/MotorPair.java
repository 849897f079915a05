package org.boomwright.calculators.backlash;

/** Two motors that one gear ring forces to the same speed. */
record MotorPair(Motor first, Motor second, double load) {
    /** A straight torque-speed line. */
    record Motor(double slope, double noLoadSpeed) {
        double torqueAt(double speed) {
            return slope * (noLoadSpeed - speed);
        }
    }

    double speed() {
        return (first.torqueAt(0) + second.torqueAt(0) - load) / (first.slope() + second.slope());
    }

    double firstTorque() {
        return torqueOf(first, second);
    }

    double secondTorque() {
        return torqueOf(second, first);
    }

    /** Its line at the common speed, written so that stiff motors lose no digits. */
    private double torqueOf(Motor motor, Motor other) {
        return motor.slope() * (load - other.torqueAt(motor.noLoadSpeed())) / (first.slope() + second.slope());
    }

    double imbalance() {
        return Math.abs(firstTorque() - secondTorque()) / load;
    }

    /** The motor with the no-load speed at which it carries half the load, the common speed unchanged. */
    Motor trimmed(Motor motor) {
        return new Motor(motor.slope(), speed() + load / (2 * motor.slope()));
    }

    double trim(Motor motor) {
        return trimmed(motor).noLoadSpeed() - motor.noLoadSpeed();
    }
}
