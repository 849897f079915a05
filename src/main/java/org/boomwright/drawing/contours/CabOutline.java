package org.boomwright.drawing.contours;

import java.util.List;
import org.boomwright.geometry.Vec2;

/**
 * A cab from the side.
 *
 * @param corner the rear end of its floor
 * @param size 1 for a cab 1.5 m long and 1.7 m high
 */
public record CabOutline(Vec2 corner, double size) {
    public static final double LENGTH = 1.5;

    public List<Vec2> panel() {
        return List.of(at(0, 0), at(1.42, 0), at(1.52, 0.22), at(0.75, 0.26), at(0.4, 0.6), at(0, 0.64));
    }

    public List<Vec2> glass() {
        return List.of(at(0.02, 0.2), at(1.5, 0.2), at(1.5, 0.6), at(1.32, 1.6), at(0.1, 1.6));
    }

    public List<Vec2> roof() {
        return List.of(at(-0.02, 1.58), at(1.46, 1.58), at(1.46, 1.67), at(1.38, 1.72), at(0.03, 1.72), at(-0.02, 1.67));
    }

    public List<Vec2> doorPost() {
        return List.of(at(0.53, 0.4), at(0.59, 0.4), at(0.59, 1.6), at(0.53, 1.6));
    }

    private Vec2 at(double x, double y) {
        return corner.plus(new Vec2(x, y).times(size));
    }
}
