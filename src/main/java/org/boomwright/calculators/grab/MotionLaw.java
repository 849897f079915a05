package org.boomwright.calculators.grab;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;

/**
 * A rod motion from rest to rest, as the share of the stroke against the share τ of the time: the plain cubic plus
 * τ²(1 − τ)² times a sum of Legendre polynomials in 2τ − 1.
 */
final class MotionLaw {
    static final MotionLaw CUBIC = new MotionLaw();

    /** Outside this range of the mid-time position a quartic runs backwards. */
    static final double LOWEST_MIDPOINT = 5.0 / 16;

    static final double HIGHEST_MIDPOINT = 11.0 / 16;

    private final double[] coefficients;

    // Polynomials in 2τ − 1, which keeps their coefficients small.
    private final PolynomialFunction position;
    private final PolynomialFunction speed;
    private final PolynomialFunction acceleration;

    MotionLaw(double... coefficients) {
        this.coefficients = coefficients.clone();
        PolynomialFunction bump = polynomial(1 / 16.0, 0, -2 / 16.0, 0, 1 / 16.0);
        PolynomialFunction sum = polynomial(0.5, 0.75, 0, -0.25);
        for (int order = 0; order < coefficients.length; order++) {
            sum = sum.add(bump.multiply(PolynomialsUtils.createLegendrePolynomial(order))
                    .multiply(polynomial(coefficients[order])));
        }
        position = sum;
        speed = position.polynomialDerivative().multiply(polynomial(2));
        acceleration = speed.polynomialDerivative().multiply(polynomial(2));
    }

    private static PolynomialFunction polynomial(double... coefficients) {
        return new PolynomialFunction(coefficients);
    }

    /** The quartic that has covered a share of the stroke at half the time. */
    static MotionLaw quartic(double midpoint) {
        return new MotionLaw(16 * (midpoint - 0.5));
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    double position(double timeShare) {
        return position.value(2 * timeShare - 1);
    }

    double speed(double timeShare) {
        return speed.value(2 * timeShare - 1);
    }

    double acceleration(double timeShare) {
        return acceleration.value(2 * timeShare - 1);
    }

    /** The speed over the plain cubic's, which still tells the direction at both ends, where the speeds vanish. */
    double relativeSpeed(double timeShare) {
        if (timeShare == 0 || timeShare == 1) {
            return acceleration(timeShare) / CUBIC.acceleration(timeShare);
        }
        return speed(timeShare) / CUBIC.speed(timeShare);
    }
}
