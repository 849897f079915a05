package org.boomwright.loader.mechanism;

import org.boomwright.geometry.Vec2;

/**
 * Where a pose keeps its numbers. A search makes millions of poses, so each is one flat array, and the solver works on
 * plain coordinates: vector objects there would cost it more time, most of it the compiler's, than the arithmetic does.
 * A pin's slot holds its x, and the next one its y.
 */
final class Slots {
    static final int BOOM_MOUNT = 0;
    static final int BOOM_EYE = 2;
    static final int EDGE = 4;

    // Then comes a block for each body, which starts at FIRST_BODY + PER_BODY · body. It holds the body's pivot and the
    // bar that leaves the body. No bar leaves the bucket, so the boom cylinder is measured in its place.
    static final int FIRST_BODY = 6;
    static final int PIVOT = 0;
    static final int REAR = 2;
    static final int FRONT = 4;
    static final int DIRECTION = 6;
    static final int LENGTH = 8;
    static final int REAR_ARM = 9;
    static final int FRONT_ARM = 10;
    static final int PER_BODY = 11;

    static final int NEXT_PIVOT = PER_BODY + PIVOT;

    private Slots() {}

    static int block(int body) {
        return FIRST_BODY + PER_BODY * body;
    }

    static int of(Joint joint) {
        return switch (joint.role()) {
            case BOOM_MOUNT -> BOOM_MOUNT;
            case BOOM_EYE -> BOOM_EYE;
            case EDGE -> EDGE;
            case PIVOT -> block(joint.index()) + PIVOT;
            case REAR -> block(joint.index()) + REAR;
            case FRONT -> block(joint.index()) + FRONT;
        };
    }

    static Vec2 get(double[] values, int slot) {
        return new Vec2(values[slot], values[slot + 1]);
    }

    static void put(double[] values, int slot, Vec2 point) {
        values[slot] = point.x();
        values[slot + 1] = point.y();
    }
}
