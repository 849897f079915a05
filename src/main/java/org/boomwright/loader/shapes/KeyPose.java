package org.boomwright.loader.shapes;

import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Stance;

/** The poses in which a loader is shown and handed over to CAD. */
public enum KeyPose {
    DIG("Dig"),
    GROUND("Ground"),
    CARRY("Carry"),
    TOP("Top"),
    DUMP("Dump");

    private final String plainName;

    KeyPose(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }

    public Stance stance(LoaderStudy study) {
        KeyPoses key = study.keyPoses();
        return switch (this) {
            case DIG -> new Stance(key.lowest(), 0);
            case GROUND -> new Stance(key.ground(), 0);
            case CARRY -> new Stance(key.carry(), Stance.ROLLED_BACK);
            case TOP -> new Stance(key.top(), Stance.ROLLED_BACK);
            case DUMP -> new Stance(key.top(), study.requirements().dumpAngle());
        };
    }
}
