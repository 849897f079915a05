package org.boomwright.grains;

import java.util.Arrays;

/** Many vectors, one array to an axis. */
final class Vectors {
    final double[] x;
    final double[] y;
    final double[] z;

    Vectors(int capacity) {
        this(new double[capacity], new double[capacity], new double[capacity]);
    }

    private Vectors(double[] x, double[] y, double[] z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** With its header, such an array fills an odd count of cache lines: those made in a row lie alike, in other sets. */
    static int capacityFor(int count) {
        return (count / 16 + 1) * 16 + 6;
    }

    Vectors grown(int capacity) {
        return new Vectors(Arrays.copyOf(x, capacity), Arrays.copyOf(y, capacity), Arrays.copyOf(z, capacity));
    }

    void set(int i, double newX, double newY, double newZ) {
        x[i] = newX;
        y[i] = newY;
        z[i] = newZ;
    }

    /** Becomes a × b; it must be neither of them. */
    void setToCross(Vectors a, Vectors b, int count) {
        setToDeterminant(x, a.y, a.z, b.y, b.z, count);
        setToDeterminant(y, a.z, a.x, b.z, b.x, count);
        setToDeterminant(z, a.x, a.y, b.x, b.y, count);
    }

    private static void setToDeterminant(double[] result, double[] a, double[] b, double[] c, double[] d, int count) {
        for (int i = 0; i < count; i++) {
            result[i] = a[i] * d[i] - b[i] * c[i];
        }
    }

    void scale(double[] factors, int count) {
        scale(x, factors, count);
        scale(y, factors, count);
        scale(z, factors, count);
    }

    private static void scale(double[] values, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            values[i] *= factors[i];
        }
    }

    void addScaled(double[] factors, Vectors other, int count) {
        addScaled(x, factors, other.x, count);
        addScaled(y, factors, other.y, count);
        addScaled(z, factors, other.z, count);
    }

    private static void addScaled(double[] sums, double[] factors, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += factors[i] * values[i];
        }
    }

    void dot(Vectors other, double[] products, int count) {
        for (int i = 0; i < count; i++) {
            products[i] = x[i] * other.x[i] + y[i] * other.y[i] + z[i] * other.z[i];
        }
    }
}
