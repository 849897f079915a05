package org.boomwright.loader.analysis.log;

/** What one sample of a log is good for. */
public enum Reading {
    /** The boom is low, the bucket is off its stop, and the force is not small. */
    DIGGING("digging"),
    NOT_DIGGING("not digging"),
    /** O3, O4 and Ow are nearly in line, so a force along that line leaves no trace in the pressures. */
    SINGULAR("singular pose"),
    /** The linkage does not assemble at these angles, or is past a dead point. */
    UNREACHABLE("unreachable pose"),
    INCOMPLETE("value missing");

    private final String plainName;

    Reading(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }
}
