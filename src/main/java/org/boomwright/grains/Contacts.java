package org.boomwright.grains;

import java.util.Arrays;

/** Pairs that touch, and what they remember. One that parts stays, without force or memory, until the next sort. */
final class Contacts {
    int size;
    int[] grain = new int[0];
    int[] other = new int[0];
    /** Where its block keeps the force on the other grain. */
    int[] otherForce = new int[0];
    /** What brings the other grain's z to the nearest of its repeats. */
    double[] shift = new double[0];
    /** The distance at which the two touch. */
    double[] reach = new double[0];
    /** The effective radius and mass. */
    double[] radius = new double[0];

    double[] mass = new double[0];
    /** 1 if the two touched at the step before, and else 0. */
    double[] touched = new double[0];

    Vectors slid = new Vectors(0);
    Vectors rolled = new Vectors(0);

    /** Gives the place of a new contact, which remembers nothing. */
    int add(int owner, int partner, double distance, double effectiveRadius, double effectiveMass) {
        if (size == grain.length) {
            grow(Vectors.capacityFor(size * 9 / 8 + 16));
        }
        grain[size] = owner;
        other[size] = partner;
        reach[size] = distance;
        radius[size] = effectiveRadius;
        mass[size] = effectiveMass;
        touched[size] = 0;
        return size++;
    }

    /**
     * Carries a contact's memory over from before the sort.
     *
     * @param sign -1 if the two grains have changed places, which reverses sliding but not rolling
     */
    void inherit(int contact, Contacts old, int from, double sign) {
        touched[contact] = old.touched[from];
        slid.set(contact, sign * old.slid.x[from], sign * old.slid.y[from], sign * old.slid.z[from]);
        rolled.set(contact, old.rolled.x[from], old.rolled.y[from], old.rolled.z[from]);
    }

    private void grow(int capacity) {
        grain = Arrays.copyOf(grain, capacity);
        other = Arrays.copyOf(other, capacity);
        otherForce = Arrays.copyOf(otherForce, capacity);
        shift = Arrays.copyOf(shift, capacity);
        reach = Arrays.copyOf(reach, capacity);
        radius = Arrays.copyOf(radius, capacity);
        mass = Arrays.copyOf(mass, capacity);
        touched = Arrays.copyOf(touched, capacity);
        slid = slid.grown(capacity);
        rolled = rolled.grown(capacity);
    }
}
