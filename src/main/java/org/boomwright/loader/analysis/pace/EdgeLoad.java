package org.boomwright.loader.analysis.pace;

import org.boomwright.geometry.Vec2;

/** A force at the cutting edge, and an anticlockwise moment on the bucket. */
public record EdgeLoad(Vec2 force, double moment) {
    public static final EdgeLoad NONE = new EdgeLoad(Vec2.ZERO, 0);

    public EdgeLoad times(double factor) {
        return new EdgeLoad(force.times(factor), moment * factor);
    }
}
