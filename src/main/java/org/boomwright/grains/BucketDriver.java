package org.boomwright.grains;

import java.util.Optional;

/** Moves the bucket of a {@link Dig}, and may answer to its loads. */
public interface BucketDriver {
    /**
     * Gives the pose one {@link Dig#INTERVAL} later, or nothing to end the dig.
     *
     * @param time since the dig began
     * @param latest the mean load in the interval before
     */
    Optional<BucketPose> next(double time, BucketLoad latest);
}
