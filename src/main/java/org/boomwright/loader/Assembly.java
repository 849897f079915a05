package org.boomwright.loader;

import java.util.Optional;

/** The outcome of putting the linkage together in one position: a pose, or the reason why there is none. */
public sealed interface Assembly permits Pose, Jam {

    default Optional<Pose> pose() {
        return this instanceof Pose pose ? Optional.of(pose) : Optional.empty();
    }

    /** For positions that are known to assemble. */
    default Pose orThrow() {
        if (this instanceof Pose pose) {
            return pose;
        }
        throw new JamException((Jam) this);
    }
}
