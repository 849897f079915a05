package org.boomwright.loader.analysis.pace;

import java.util.Optional;
import org.boomwright.geometry.Vec2;

/** Grains that answer the bucket's motion, step by step. Their loads include the payload's weight and inertia. */
public interface GrainLoads {
    /** The time from one step to the next: 50 Hz. */
    double STEP = 0.02;

    /** The most seconds that filling the bucket and backing clear may take before the pump counts as too weak. */
    double LONGEST_DIG = 24;

    /**
     * Moves the bucket; the first call only places it. An empty answer ends the cycle there.
     *
     * @param done the share of the dig that lies behind
     */
    Optional<EdgeLoad> advance(Vec2 edge, double floorAngle, double done);

    /** What the bucket holds once it is clear of the pile. */
    double filledMass();
}
