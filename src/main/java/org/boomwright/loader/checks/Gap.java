package org.boomwright.loader.checks;

import org.boomwright.loader.Constraint;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.ChainPose;

/** Two things that must keep apart, and the margin between them in any pose. */
record Gap(String part, String obstacle, Margin margin) {
    interface Margin {
        /** Where the margin is at least {@code enough}, any value that large may come back, which saves time. */
        double in(ChainPose pose, double enough);
    }

    Clearance in(Constraint constraint, Pose pose) {
        return new Clearance(constraint, margin.in(pose.chain(), Double.POSITIVE_INFINITY), part, obstacle, pose);
    }
}
