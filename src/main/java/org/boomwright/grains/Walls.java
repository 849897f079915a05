package org.boomwright.grains;

/** Rigid walls that run along z, numbered from 0. */
interface Walls {
    int count();

    /** Whether any of them may lie within some distance of a point. */
    boolean mayBeNear(double x, double y, double distance);

    double squaredDistance(int wall, double x, double y);

    /** Writes where a point lies from the wall's nearest point, and takes that point's velocity off the grain's. */
    void meet(int wall, double x, double y, ContactBatch batch, int contact);
}
