package org.boomwright.calculators.towercrane;

/** How the drive's torque follows from the time and its own speed. */
sealed interface Drive {
    double torque(double time, double speed);

    double torqueLimit();

    record Constant(double torqueLimit) implements Drive {
        @Override
        public double torque(double time, double speed) {
            return torqueLimit;
        }
    }

    /** A speed command that rises evenly, followed along a straight torque-speed line up to a torque limit. */
    record Ramp(double targetSpeed, double rampTime, double slope, double torqueLimit) implements Drive {
        @Override
        public double torque(double time, double speed) {
            double command = time >= rampTime ? targetSpeed : targetSpeed * time / rampTime;
            return Math.max(-torqueLimit, Math.min(torqueLimit, slope * (command - speed)));
        }

        Ramp over(double time) {
            return new Ramp(targetSpeed, time, slope, torqueLimit);
        }
    }
}
