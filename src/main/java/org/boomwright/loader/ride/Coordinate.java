package org.boomwright.loader.ride;

/** The ride model's coordinates, in the order of its matrices. Heaves are in metres upwards, angles in radians. */
public enum Coordinate {
    REAR_AXLE("Rear axle"),
    FRONT_AXLE("Front axle"),
    BOOM("Boom"),
    BUCKET("Bucket");

    private final String plainName;

    Coordinate(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }
}
