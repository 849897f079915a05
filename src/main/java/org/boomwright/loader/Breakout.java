package org.boomwright.loader;

import java.util.OptionalDouble;

/** The breakout force that each drive allows, with the bucket flat on the ground and without weights. */
public record Breakout(double bucket, OptionalDouble boom) {

    /** The boom's force is absent where breaking out does not load its cylinders. */
    public double force() {
        return Math.min(bucket, boom.orElse(bucket));
    }
}
