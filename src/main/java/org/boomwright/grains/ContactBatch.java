package org.boomwright.grains;

import java.util.Arrays;

/**
 * One thread's workbench, on which the contact law is applied to many contacts at once. Each stage is a short loop
 * without branches over arrays at one index, because only such loops does the JIT compiler turn into vector
 * instructions. Those round as single ones do, so the result does not depend on the compiler.
 */
final class ContactBatch {
    /** Turns 0/0 into 0. */
    private static final double TINY = 1e-60;

    /** In: from the other's centre, or the wall's nearest point, to the grain's centre. Out: of length 1. */
    final Vectors normal;
    /** In: the difference of the centres' velocities. */
    final Vectors sliding;
    /** In: the sum of each spin times its radius. */
    final Vectors rim;
    /** In: the difference of the spins, times the effective radius. */
    final Vectors spin;
    /** Out, and 0 for two that have parted. */
    final double[] overlap;
    /** Out: the force on the grain. */
    final Vectors force;
    /** Out: the normal × the friction force, which a lever makes a torque. */
    final Vectors frictionTorque;
    /** Out: the normal × the rolling resistance, which the effective radius makes a torque. */
    final Vectors rollingTorque;

    private final Spring slidingSpring;
    private final Spring rollingSpring;
    private final double[] pressing;
    private final double[] first;
    private final double[] second;
    private final double[] third;

    private record Spring(double[] stiffness, double[] damping) {}

    ContactBatch(Material material, int room) {
        int capacity = Vectors.capacityFor(room);
        normal = new Vectors(capacity);
        sliding = new Vectors(capacity);
        rim = new Vectors(capacity);
        spin = new Vectors(capacity);
        force = new Vectors(capacity);
        // Each array that is used twice leaves more of the cache to the others.
        frictionTorque = sliding;
        rollingTorque = rim;
        overlap = new double[capacity];
        pressing = new double[capacity];
        first = new double[capacity];
        second = new double[capacity];
        third = new double[capacity];
        slidingSpring = new Spring(new double[capacity], new double[capacity]);
        rollingSpring = new Spring(new double[capacity], new double[capacity]);
        Arrays.fill(rollingSpring.stiffness, material.rollingStiffness());
        Arrays.fill(rollingSpring.damping, material.rollingDamping());
    }

    int capacity() {
        return overlap.length;
    }

    void apply(ContactLaw law, Contacts contacts, double timeStep) {
        int count = contacts.size;
        normal.dot(normal, first, count);
        measure(contacts.reach, count);
        normal.scale(second, count);
        normal.dot(sliding, first, count);
        damp(contacts.radius, contacts.mass, law.normalModulus(), law.damping(), slidingSpring.damping, count);
        press(law.normalModulus(), law.slidingModulus(), slidingSpring.stiffness, slidingSpring.damping, count);
        slide(sliding.x, normal.x, rim.y, rim.z, normal.y, normal.z, count);
        slide(sliding.y, normal.y, rim.z, rim.x, normal.z, normal.x, count);
        slide(sliding.z, normal.z, rim.x, rim.y, normal.x, normal.y, count);
        pull(slidingSpring, contacts.slid, sliding, contacts, law.friction(), timeStep, force);
        frictionTorque.setToCross(normal, force, count);
        force.addScaled(pressing, normal, count);

        Vectors rolling = rim;
        Vectors resistance = spin;
        rolling.setToCross(spin, normal, count);
        pull(rollingSpring, contacts.rolled, rolling, contacts, law.rollingFriction(), timeStep, resistance);
        rollingTorque.setToCross(normal, resistance, count);
        noteTouching(contacts.touched, count);
    }

    /** Takes the squared distances from {@code first}, and leaves the inverse distances in {@code second}. */
    private void measure(double[] reach, int count) {
        for (int i = 0; i < count; i++) {
            double distance = Math.sqrt(first[i]);
            double signed = reach[i] - distance;
            overlap[i] = 0.5 * (signed + Math.abs(signed));
            second[i] = 1 / (distance + TINY);
        }
    }

    /** Leaves the radius of the contact's patch in {@code second}. */
    private void damp(double[] radius, double[] mass, double modulus, double factor, double[] damping, int count) {
        for (int i = 0; i < count; i++) {
            double patch = Math.sqrt(radius[i] * overlap[i]);
            second[i] = patch;
            damping[i] = factor * Math.sqrt(mass[i] * modulus * patch);
        }
    }

    /** Takes the speeds of parting from {@code first}. */
    private void press(double normalModulus, double slidingModulus, double[] stiffness, double[] damping, int count) {
        for (int i = 0; i < count; i++) {
            double patch = second[i];
            pressing[i] = normalModulus * patch * overlap[i] - damping[i] * first[i];
            stiffness[i] = slidingModulus * patch;
        }
    }

    /** Takes the parting and the rims' speed, a·d − b·c, off one axis of the speed. */
    private void slide(double[] speed, double[] along, double[] a, double[] b, double[] c, double[] d, int count) {
        for (int i = 0; i < count; i++) {
            speed[i] -= first[i] * along[i] + (a[i] * d[i] - b[i] * c[i]);
        }
    }

    /** A damped spring in the contact's plane, which slips at a share of the normal force. */
    private void pull(
            Spring spring,
            Vectors stretch,
            Vectors speed,
            Contacts contacts,
            double friction,
            double timeStep,
            Vectors pull) {
        int count = contacts.size;
        stretch.dot(normal, first, count);
        stretch.dot(stretch, second, count);
        findRestoringFactors(contacts.touched, count);
        stretch(spring, stretch.x, normal.x, speed.x, timeStep, pull.x, count);
        stretch(spring, stretch.y, normal.y, speed.y, timeStep, pull.y, count);
        stretch(spring, stretch.z, normal.z, speed.z, timeStep, pull.z, count);
        pull.dot(pull, first, count);
        findHeldShares(spring.stiffness, friction, count);
        stretch.addScaled(third, pull, count);
        pull.scale(second, count);
    }

    /** What restores a stretch's length once its part along the normal is gone; 0 for a contact that is new. */
    private void findRestoringFactors(double[] touched, int count) {
        for (int i = 0; i < count; i++) {
            third[i] = touched[i] * Math.sqrt(second[i] / (Math.abs(second[i] - first[i] * first[i]) + TINY));
        }
    }

    private void stretch(
            Spring spring,
            double[] stretch,
            double[] along,
            double[] speed,
            double timeStep,
            double[] pull,
            int count) {
        for (int i = 0; i < count; i++) {
            stretch[i] = (stretch[i] - first[i] * along[i]) * third[i] + speed[i] * timeStep;
        }
        for (int i = 0; i < count; i++) {
            pull[i] = -(spring.stiffness[i] * stretch[i] + spring.damping[i] * speed[i]);
        }
    }

    /** The share of each pull that friction holds, and how far the rest lets the spring slip. */
    private void findHeldShares(double[] stiffness, double friction, int count) {
        for (int i = 0; i < count; i++) {
            double held = Math.min(1, friction * Math.abs(pressing[i]) / (Math.sqrt(first[i]) + TINY));
            second[i] = held;
            third[i] = (1 - held) / (stiffness[i] + TINY);
        }
    }

    private void noteTouching(double[] touched, int count) {
        for (int i = 0; i < count; i++) {
            touched[i] = Math.min(1, overlap[i] * (1 / TINY));
        }
    }
}
