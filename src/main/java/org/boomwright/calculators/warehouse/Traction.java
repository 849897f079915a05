package org.boomwright.calculators.warehouse;

import static org.boomwright.geometry.Gravity.G;

/** The drive at the end of an even acceleration up a ramp, where it needs the most power. */
record Traction(double mass, double runUp, double rollingResistance, int motors, double efficiency) {
    double acceleration(double speed) {
        return speed * speed / (2 * runUp);
    }

    double force(double speed, double slope) {
        return mass * (G * (rollingResistance * Math.cos(slope) + Math.sin(slope)) + acceleration(speed));
    }

    /** The tractive force over the weight that presses the driven wheels on the floor. */
    double neededGrip(double speed, double slope, double drivenShare) {
        return force(speed, slope) / (drivenShare * mass * G * Math.cos(slope));
    }

    double motorPower(double speed, double slope) {
        return force(speed, slope) * speed / (motors * efficiency);
    }
}
