package org.boomwright.loader.ride;

import org.boomwright.input.InputException;
import org.boomwright.loader.numerics.Matrices;

/**
 * The linear system M·q″ + B·q′ + K·q = f, forced from rest for a while. It is stepped by its matrix exponential, which
 * is exact at any step, however stiff the oil.
 */
final class Oscillator {
    /** One coordinate is read this many steps ahead of the state, which then leaps over them all. */
    private static final int LEAP_DOUBLINGS = 4;

    private static final int LEAP = 1 << LEAP_DOUBLINGS;

    /** In rad/s. Rounding errors would swamp anything faster, and only wrong units lead there. */
    private static final double FASTEST = 1e6;

    private final int size;
    /** Of the state (q, q′/frequency, time forced, 1 while forced). Dividing the speeds keeps its entries alike in size. */
    private final double[][] rates;

    /** f = steady + growing·t while the forcing lasts. Afterwards the steady part ends and the grown part stays. */
    record Forcing(double[] steady, double[] growing) {}

    Oscillator(double[][] mass, double[][] damping, double[][] stiffness, Forcing forcing) {
        size = mass.length;
        double[][] inverse = Matrices.inverseOfPositiveDefinite(mass);
        double[][] springs = Matrices.product(inverse, stiffness);
        double[][] dampers = Matrices.product(inverse, damping);
        double[] steady = Matrices.product(inverse, forcing.steady);
        double[] growing = Matrices.product(inverse, forcing.growing);
        double trace = 0;
        for (int index = 0; index < size; index++) {
            trace += springs[index][index];
        }
        double frequency = Math.sqrt(trace);
        if (!(frequency < FASTEST)) {
            throw new InputException(
                    "criteria.ride",
                    "the tyres or the oil are far too stiff for these masses; check the units of stiffnesses, volumes, masses and inertias");
        }
        rates = new double[2 * size + 2][2 * size + 2];
        for (int row = 0; row < size; row++) {
            rates[row][size + row] = frequency;
            for (int column = 0; column < size; column++) {
                rates[size + row][column] = -springs[row][column] / frequency;
                rates[size + row][size + column] = -dampers[row][column];
            }
            rates[size + row][2 * size] = growing[row] / frequency;
            rates[size + row][2 * size + 1] = steady[row] / frequency;
        }
        rates[2 * size][2 * size + 1] = 1;
    }

    /** The integral of the first coordinate's absolute value, by the trapezoid rule at about the given step. */
    double areaOfFirst(double forcedTime, double duration, double step) {
        double[] state = new double[rates.length];
        state[2 * size + 1] = 1;
        Leap forced = new Leap(forcedTime / leaps(forcedTime, step) / LEAP);
        double area = forced.advance(state, forcedTime);
        state[2 * size + 1] = 0;
        double freeTime = duration - forcedTime;
        double sameLeaps = freeTime / forced.step / LEAP;
        // The exponential is the costly part, so it serves again where its leaps fit the rest of the time.
        boolean fits = Math.abs(sameLeaps - Math.rint(sameLeaps)) < 1e-9 && sameLeaps <= 2 * leaps(freeTime, step);
        return area + (fits ? forced : new Leap(freeTime / leaps(freeTime, step) / LEAP)).advance(state, freeTime);
    }

    /** Each coordinate at the start and after every step. */
    double[][] history(double forcedTime, double step, int steps) {
        double[][] transition = Matrices.exponential(rates, step);
        double[][] history = new double[size][steps + 1];
        double[] state = new double[rates.length];
        state[2 * size + 1] = 1;
        for (int index = 1; index <= steps; index++) {
            double overrun = index * step - forcedTime;
            if (overrun > 0 && state[2 * size + 1] != 0) {
                state = Matrices.product(Matrices.exponential(rates, step - overrun), state);
                state[2 * size + 1] = 0;
                state = Matrices.product(Matrices.exponential(rates, overrun), state);
            } else {
                state = Matrices.product(transition, state);
            }
            for (int coordinate = 0; coordinate < size; coordinate++) {
                history[coordinate][index] = state[coordinate];
            }
        }
        return history;
    }

    private static int leaps(double time, double longestStep) {
        return Math.max(1, (int) Math.ceil(time / longestStep / LEAP));
    }

    /** What the state says of the first coordinate at each of the next steps, and what it becomes after them all. */
    private final class Leap {
        private final double step;
        private final double[][] ahead = new double[LEAP][];
        private double[][] transition;

        Leap(double step) {
            this.step = step;
            transition = Matrices.exponential(rates, step);
            ahead[0] = transition[0];
            for (int index = 1; index < LEAP; index++) {
                ahead[index] = Matrices.product(ahead[index - 1], transition);
            }
            for (int doubling = 0; doubling < LEAP_DOUBLINGS; doubling++) {
                transition = Matrices.product(transition, transition);
            }
        }

        /** Moves the state on by a whole number of leaps, and returns the area on the way. */
        double advance(double[] state, double time) {
            double sum = Math.abs(state[0]) / 2;
            for (long leaps = Math.round(time / step / LEAP); leaps > 0; leaps--) {
                for (double[] row : ahead) {
                    sum += Math.abs(Matrices.dot(row, state));
                }
                System.arraycopy(Matrices.product(transition, state), 0, state, 0, state.length);
            }
            return step * (sum - Math.abs(state[0]) / 2);
        }
    }
}
