package org.boomwright.ui.loader.viewer;

import java.util.List;
import java.util.stream.Stream;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Stance;
import org.boomwright.loader.shapes.KeyPose;

/** What the viewer fits to the boom, and the poses that matter with it. */
enum Tool {
    BUCKET,
    FORKS;

    record KeyStance(String name, Stance stance) {}

    /** The boom angles that it is used at. */
    Interval lift(LoaderStudy study) {
        KeyPoses key = study.keyPoses();
        return this == BUCKET ? key.lift() : new Interval(key.ground(), key.top());
    }

    List<KeyStance> keyStances(LoaderStudy study) {
        if (this == BUCKET) {
            return Stream.of(KeyPose.values())
                    .map(key -> new KeyStance(key.plainName(), key.stance(study)))
                    .toList();
        }
        Interval lift = lift(study);
        return List.of(
                new KeyStance("Ground", new Stance(lift.min(), 0)),
                new KeyStance("Halfway", new Stance(lift.at(0.5), 0)),
                new KeyStance("Top", new Stance(lift.max(), 0)));
    }

    String hint() {
        return this == BUCKET
                ? "The red arrow is the digging force or, in a pose that you set, the possible force."
                : "The tines are levelled on the ground, and only the boom moves. The carriage is assumed, and is not"
                        + " checked for clearance.";
    }
}
