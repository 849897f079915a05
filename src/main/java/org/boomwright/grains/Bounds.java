package org.boomwright.grains;

import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;

/**
 * The ground and the walls behind and before a pile.
 *
 * @param outlet grains that pass this x are removed
 */
record Bounds(double backWall, double frontWall, double outlet, Vec2 gravity) implements Walls {
    private static final double NONE = Double.NEGATIVE_INFINITY;
    private static final Vec2 DOWN = new Vec2(0, -Gravity.G);
    private static final int GROUND = 0;
    private static final int BACK = 1;
    /** A centre that is crushed through a plane stays just before it, and so is still pushed back. */
    private static final double NEAREST = 1e-9;

    static Bounds open(GrainPile pile) {
        return spilling(pile, NONE);
    }

    static Bounds spilling(GrainPile pile, double outlet) {
        return new Bounds(pile.backWall(), NONE, outlet, DOWN);
    }

    static Bounds boxed(GrainPile pile, double frontWall) {
        return new Bounds(pile.backWall(), frontWall, NONE, DOWN);
    }

    @Override
    public int count() {
        return 3;
    }

    @Override
    public boolean mayBeNear(double x, double y, double distance) {
        return y < distance || backWall - x < distance || x - frontWall < distance;
    }

    @Override
    public double squaredDistance(int wall, double x, double y) {
        double distance = distance(wall, x, y);
        return distance * distance;
    }

    private double distance(int wall, double x, double y) {
        return Math.max(NEAREST, wall == GROUND ? y : wall == BACK ? backWall - x : x - frontWall);
    }

    @Override
    public void meet(int wall, double x, double y, ContactBatch batch, int contact) {
        double distance = distance(wall, x, y);
        batch.normal.set(
                contact, wall == GROUND ? 0 : wall == BACK ? -distance : distance, wall == GROUND ? distance : 0, 0);
    }
}
