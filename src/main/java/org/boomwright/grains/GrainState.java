package org.boomwright.grains;

/** All grains in one order. What is read together lies together, since contacts pick grains here and there. */
final class GrainState {
    /** x, y, z and radius. Between two sorts, z may leave the slab a little. */
    final double[] place;
    /** Velocity and inverse mass, then spin and inverse inertia. The velocities are half a step behind. */
    final double[] motion;
    /** The places at the latest sort. */
    final double[] anchor;
    /** The numbers that the grains have in their pile. */
    final int[] id;

    private final double slabWidth;
    int count;

    GrainState(int count, double slabWidth) {
        this.count = count;
        this.slabWidth = slabWidth;
        place = new double[4 * count];
        motion = new double[8 * count];
        anchor = new double[4 * count];
        id = new int[count];
    }

    static GrainState atRest(GrainPile pile) {
        GrainState state = new GrainState(pile.count(), pile.slabWidth());
        for (int i = 0; i < pile.count(); i++) {
            double radius = pile.radius(i);
            state.id[i] = i;
            state.place[4 * i] = pile.x(i);
            state.place[4 * i + 1] = pile.y(i);
            state.place[4 * i + 2] = pile.z(i);
            state.place[4 * i + 3] = radius;
            state.motion[8 * i + 3] = 1 / pile.mass(i);
            state.motion[8 * i + 7] = 1 / (0.4 * pile.mass(i) * radius * radius);
        }
        return state;
    }

    /** Takes some grains from another state, in a new order. */
    void copy(GrainState source, int[] order, int from, int to) {
        for (int i = from; i < to; i++) {
            int old = order[i];
            System.arraycopy(source.place, 4 * old, place, 4 * i, 4);
            System.arraycopy(source.motion, 8 * old, motion, 8 * i, 8);
            place[4 * i + 2] = zInSlab(i);
            id[i] = source.id[old];
        }
        System.arraycopy(place, 4 * from, anchor, 4 * from, 4 * (to - from));
    }

    /** Negative for two grains that are within some gap of each other, across the slab's sides too. */
    static double squaredGap(double[] place, int i, int j, double halfWidth, double gap) {
        double x = place[4 * i] - place[4 * j];
        double y = place[4 * i + 1] - place[4 * j + 1];
        double z = halfWidth - Math.abs(halfWidth - Math.abs(place[4 * i + 2] - place[4 * j + 2]));
        double reach = place[4 * i + 3] + gap + place[4 * j + 3];
        return x * x + y * y + z * z - reach * reach;
    }

    double zInSlab(int i) {
        double z = place[4 * i + 2];
        return z >= 0 && z < slabWidth ? z : z - slabWidth * Math.floor(z / slabWidth);
    }
}
