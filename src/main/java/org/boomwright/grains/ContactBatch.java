package org.boomwright.grains;

import java.util.Arrays;

/**
 * One thread's workbench, on which the contact law is applied to many contacts at once. Each stage is a short loop
 * without branches over arrays at one index, because only such loops does the JIT compiler turn into vector
 * instructions. Those round as single ones do, so the result does not depend on the compiler.
 */
final class ContactBatch {
    /** Small enough for the second-level cache. */
    static final int CAPACITY = 1024;
    /** Turns 0/0 into 0. */
    private static final double TINY = 1e-60;

    /** In: from the other's centre, or the wall's nearest point, to the grain's centre. Out: of length 1. */
    final Vectors normal = new Vectors(CAPACITY);
    /** In: the difference of the centres' velocities. */
    final Vectors sliding = new Vectors(CAPACITY);
    /** In: the sum of each spin times its radius. */
    final Vectors rim = new Vectors(CAPACITY);
    /** In: the difference of the spins, times the effective radius. */
    final Vectors spin = new Vectors(CAPACITY);
    /** In and out: the displacements that a contact remembers. */
    final Vectors slid = new Vectors(CAPACITY);

    final Vectors rolled = new Vectors(CAPACITY);
    /** In: the distance at which the two touch. Out: their overlap. */
    final double[] overlap = new double[CAPACITY];
    /** In: the effective radius and mass. */
    final double[] radius = new double[CAPACITY];

    final double[] mass = new double[CAPACITY];
    /** Out: the force on the grain. */
    final Vectors force = new Vectors(CAPACITY);
    /** Out: the normal times the friction force, which a lever makes a torque. */
    final Vectors frictionTorque = rim;
    /** Out: the normal times the rolling resistance, which the effective radius makes a torque. */
    final Vectors rollingTorque = spin;

    private final Vectors rolling = new Vectors(CAPACITY);
    private final Vectors resistance = sliding;
    private final double[] pressing = new double[CAPACITY];
    private final double[] stiffness = new double[CAPACITY];
    private final double[] damping = new double[CAPACITY];
    private final double[] first = new double[CAPACITY];
    private final double[] second = new double[CAPACITY];
    private final double[] third = new double[CAPACITY];

    /** The pairs that touch at this step, and where their memory was. */
    int[] touching = new int[0];

    int[] oldSlots = new int[0];

    void makeRoom(int pairs) {
        if (touching.length < pairs) {
            touching = new int[2 * pairs];
            oldSlots = new int[2 * pairs];
        }
    }

    void apply(ContactLaw law, double timeStep, int count) {
        normal.dot(normal, first, count);
        measure(count);
        normal.dot(sliding, first, count);
        stiffen(law.normalModulus(), law.damping(), count);
        press(law.normalModulus(), law.slidingModulus(), count);
        rolling.setToCross(rim, normal, count);
        slide(count);
        rolling.setToCross(spin, normal, count);

        spring(slid, sliding, law.friction(), timeStep, force, count);
        frictionTorque.setToCross(normal, force, count);
        addPressing(count);

        Arrays.fill(stiffness, 0, count, law.rollingStiffness());
        Arrays.fill(damping, 0, count, law.rollingDamping());
        spring(rolled, rolling, law.rollingFriction(), timeStep, resistance, count);
        rollingTorque.setToCross(normal, resistance, count);
    }

    /** Takes the squared distances from {@code first}. */
    private void measure(int count) {
        for (int i = 0; i < count; i++) {
            double distance = Math.sqrt(first[i]);
            double inverse = 1 / (distance + TINY);
            overlap[i] = Math.abs(overlap[i] - distance);
            normal.x[i] *= inverse;
            normal.y[i] *= inverse;
            normal.z[i] *= inverse;
        }
    }

    /** Leaves the radius of the contact's patch in {@code second}. */
    private void stiffen(double modulus, double dampingFactor, int count) {
        for (int i = 0; i < count; i++) {
            double patch = Math.sqrt(radius[i] * overlap[i]);
            second[i] = patch;
            damping[i] = dampingFactor * Math.sqrt(mass[i] * modulus * patch);
        }
    }

    /** Takes the speeds of parting from {@code first}. */
    private void press(double normalModulus, double slidingModulus, int count) {
        for (int i = 0; i < count; i++) {
            pressing[i] = normalModulus * second[i] * overlap[i] - damping[i] * first[i];
            stiffness[i] = slidingModulus * second[i];
        }
    }

    private void slide(int count) {
        for (int i = 0; i < count; i++) {
            double parting = first[i];
            sliding.x[i] -= parting * normal.x[i] + rolling.x[i];
            sliding.y[i] -= parting * normal.y[i] + rolling.y[i];
            sliding.z[i] -= parting * normal.z[i] + rolling.z[i];
        }
    }

    private void addPressing(int count) {
        for (int i = 0; i < count; i++) {
            double size = pressing[i];
            force.x[i] += size * normal.x[i];
            force.y[i] += size * normal.y[i];
            force.z[i] += size * normal.z[i];
        }
    }

    /** A damped spring in the contact's plane, which slips at a share of the normal force. */
    private void spring(Vectors stretch, Vectors speed, double friction, double timeStep, Vectors pull, int count) {
        stretch.dot(normal, first, count);
        stretch.dot(stretch, second, count);
        findRestoringFactors(count);
        stretchAndPull(stretch.x, normal.x, speed.x, timeStep, pull.x, count);
        stretchAndPull(stretch.y, normal.y, speed.y, timeStep, pull.y, count);
        stretchAndPull(stretch.z, normal.z, speed.z, timeStep, pull.z, count);
        pull.dot(pull, first, count);
        findHeldShares(friction, count);
        slip(stretch, pull, count);
    }

    /** What restores a stretch's length once its part along the normal is gone. */
    private void findRestoringFactors(int count) {
        for (int i = 0; i < count; i++) {
            third[i] = Math.sqrt(second[i] / (Math.abs(second[i] - first[i] * first[i]) + TINY));
        }
    }

    private void stretchAndPull(
            double[] stretch, double[] along, double[] speed, double timeStep, double[] pull, int count) {
        for (int i = 0; i < count; i++) {
            double stretched = (stretch[i] - first[i] * along[i]) * third[i] + speed[i] * timeStep;
            pull[i] = 0 - (stiffness[i] * stretched + damping[i] * speed[i]);
            stretch[i] = stretched;
        }
    }

    /** The share of each pull that friction holds, and how far the rest lets the spring slip. */
    private void findHeldShares(double friction, int count) {
        for (int i = 0; i < count; i++) {
            double held = Math.min(1, friction * Math.abs(pressing[i]) / (Math.sqrt(first[i]) + TINY));
            second[i] = held;
            third[i] = (1 - held) / (stiffness[i] + TINY);
        }
    }

    private void slip(Vectors stretch, Vectors pull, int count) {
        for (int i = 0; i < count; i++) {
            double held = second[i];
            double yielding = third[i];
            double x = pull.x[i];
            double y = pull.y[i];
            double z = pull.z[i];
            stretch.x[i] += yielding * x;
            stretch.y[i] += yielding * y;
            stretch.z[i] += yielding * z;
            pull.set(i, held * x, held * y, held * z);
        }
    }
}
