package org.boomwright.loader;

/** The three operations of the standard cycle. Each starts in the pose in which the one before ends. */
public enum Operation {
    /** At the lowest boom angle, from a flat floor to fully rolled back. */
    DIG("Dig", Drive.BUCKET),
    /** To the top, with the bucket cylinder held. */
    LIFT("Lift", Drive.BOOM),
    /** At the top, down to the dump angle. */
    DUMP("Dump", Drive.BUCKET);

    private final String plainName;
    private final Drive drive;

    Operation(String plainName, Drive drive) {
        this.plainName = plainName;
        this.drive = drive;
    }

    public String plainName() {
        return plainName;
    }

    /** The drive that moves. */
    public Drive drive() {
        return drive;
    }

    public double duration(CriteriaSettings.Cycle cycle) {
        return switch (this) {
            case DIG -> cycle.digTime();
            case LIFT -> cycle.liftTime();
            case DUMP -> cycle.dumpTime();
        };
    }
}
