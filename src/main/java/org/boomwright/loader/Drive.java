package org.boomwright.loader;

/** The two sets of cylinders. */
public enum Drive {
    BOOM("Boom"),
    BUCKET("Bucket");

    private final String plainName;

    Drive(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }
}
