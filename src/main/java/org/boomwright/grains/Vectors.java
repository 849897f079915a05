package org.boomwright.grains;

/** Many vectors, one array to an axis. */
final class Vectors {
    final double[] x;
    final double[] y;
    final double[] z;

    Vectors(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
    }

    void set(int i, double newX, double newY, double newZ) {
        x[i] = newX;
        y[i] = newY;
        z[i] = newZ;
    }

    /** Becomes a × b; it must be neither of them. */
    void setToCross(Vectors a, Vectors b, int count) {
        for (int i = 0; i < count; i++) {
            x[i] = a.y[i] * b.z[i] - a.z[i] * b.y[i];
            y[i] = a.z[i] * b.x[i] - a.x[i] * b.z[i];
            z[i] = a.x[i] * b.y[i] - a.y[i] * b.x[i];
        }
    }

    void dot(Vectors other, double[] products, int count) {
        for (int i = 0; i < count; i++) {
            products[i] = x[i] * other.x[i] + y[i] * other.y[i] + z[i] * other.z[i];
        }
    }
}
