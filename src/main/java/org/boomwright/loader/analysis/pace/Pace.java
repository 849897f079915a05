package org.boomwright.loader.analysis.pace;

import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.StudyValue;

/** Whether the pump limits the speed of boom and bucket. */
public enum Pace {
    MACHINE("Set by the machine"),
    PUBLISHED("Published timing");

    private final String plainName;

    Pace(String plainName) {
        this.plainName = plainName;
    }

    public static Pace of(LoaderStudy study) {
        return study.isOn(StudyValue.PUMP_SETS_PACE) ? MACHINE : PUBLISHED;
    }

    public String plainName() {
        return plainName;
    }
}
