package org.boomwright.loader.analysis.log;

/** What a log records. */
public enum Channel {
    TIME("Time"),
    BOOM_ANGLE("Boom angle"),
    FLOOR_ANGLE("Bucket floor angle"),
    BOOM_PISTON("Boom pressure, piston side"),
    BOOM_ROD("Boom pressure, rod side"),
    BUCKET_PISTON("Bucket pressure, piston side"),
    BUCKET_ROD("Bucket pressure, rod side"),
    /** The only optional one. Without it, the payload's weight shows up in the digging force. */
    PAYLOAD("Payload");

    private final String plainName;

    Channel(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }

    public boolean isOptional() {
        return this == PAYLOAD;
    }
}
