package org.boomwright.loader;

import java.util.Optional;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Miss;
import org.boomwright.loader.mechanism.Placement;

/** The outcome of putting the linkage together in one position: a pose, or the reason why there is none. */
public sealed interface Assembly permits Pose, Jam {

    static Assembly of(Placement placement) {
        return placement instanceof ChainPose pose ? new Pose(pose) : Jam.of((Miss) placement);
    }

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
