package org.boomwright.calculators.towercrane;

import static org.boomwright.calculators.towercrane.Crane.LINKS;
import static org.boomwright.calculators.towercrane.Crane.MASSES;
import static org.boomwright.geometry.Gravity.G;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.util.FastMath;

/**
 * The equations of motion. The state holds the twists rather than the angles they are the differences of, since a
 * stiff link's twist would drown in the rounding of the angles. It also carries the work done and the energy lost.
 */
record SlewingEquations(Crane crane, Drive drive) implements FirstOrderDifferentialEquations {
    static final int TWIST = 0;
    static final int SPEED = TWIST + LINKS;
    static final int PLATFORM_ANGLE = SPEED + MASSES;
    static final int SWING = PLATFORM_ANGLE + 1;
    static final int SWING_RATE = SWING + 1;
    static final int WORK = SWING_RATE + 1;
    static final int LOSS = WORK + 1;

    /** The speed over which friction builds up, which rounds off its jump at rest. */
    static final double FRICTION_ONSET = 0.001;

    @Override
    public int getDimension() {
        return LOSS + 1;
    }

    double driveTorque(double time, double[] state) {
        return drive.torque(time, state[SPEED]);
    }

    double linkTorque(int link, double[] state) {
        return crane.stiffness()[link] * state[TWIST + link] + crane.damping()[link] * twistRate(link, state);
    }

    private static double twistRate(int link, double[] state) {
        return state[SPEED + link] - state[SPEED + link + 1];
    }

    @Override
    public void computeDerivatives(double time, double[] state, double[] rate) {
        double incoming = driveTorque(time, state);
        rate[WORK] = incoming * state[SPEED];
        rate[LOSS] = 0;
        for (int mass = 0; mass < MASSES; mass++) {
            double speed = state[SPEED + mass];
            double resistance = crane.resistance()[mass];
            double friction = resistance == 0 ? 0 : resistance * FastMath.tanh(speed / FRICTION_ONSET);
            double outgoing = 0;
            rate[LOSS] += friction * speed;
            if (mass < LINKS) {
                outgoing = linkTorque(mass, state);
                rate[TWIST + mass] = twistRate(mass, state);
                rate[LOSS] += crane.damping()[mass] * rate[TWIST + mass] * rate[TWIST + mass];
            }
            double net = incoming - outgoing - friction;
            if (mass == crane.carrier()) {
                carryLoad(net, state, rate);
            } else {
                rate[SPEED + mass] = net / crane.inertia()[mass];
            }
            incoming = outgoing;
        }
        rate[PLATFORM_ANGLE] = state[SPEED + 1];
        rate[SWING] = state[SWING_RATE];
    }

    /** The equations of the carrying mass and of the load, solved together. */
    private void carryLoad(double netTorque, double[] state, double[] rate) {
        double sin = Math.sin(state[SWING]);
        double cos = Math.cos(state[SWING]);
        double moment = crane.loadMass() * crane.outreach();
        double pull = moment * sin * (G * cos + crane.ropeLength() * state[SWING_RATE] * state[SWING_RATE]);
        double acceleration =
                (netTorque - pull) / (crane.inertia()[crane.carrier()] + moment * crane.outreach() * sin * sin);
        rate[SPEED + crane.carrier()] = acceleration;
        rate[SWING_RATE] = (crane.outreach() * cos * acceleration - G * sin) / crane.ropeLength();
    }

    /** Kinetic and potential. */
    double energy(double[] state) {
        double twice = 0;
        for (int mass = 0; mass < MASSES; mass++) {
            twice += crane.inertia()[mass] * Math.pow(state[SPEED + mass], 2);
        }
        for (int link = 0; link < LINKS; link++) {
            twice += crane.stiffness()[link] * Math.pow(state[TWIST + link], 2);
        }
        double swingSpeed = crane.ropeLength() * state[SWING_RATE];
        double forward = crane.outreach() * state[SPEED + crane.carrier()] - swingSpeed * Math.cos(state[SWING]);
        double upward = swingSpeed * Math.sin(state[SWING]);
        double rise = 2 * crane.ropeLength() * Math.pow(Math.sin(state[SWING] / 2), 2);
        return twice / 2 + crane.loadMass() * ((forward * forward + upward * upward) / 2 + G * rise);
    }
}
