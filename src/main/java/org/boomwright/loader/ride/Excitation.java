package org.boomwright.loader.ride;

/** What sets the machine bouncing. */
public enum Excitation {
    BOOM("Boom rises and stops"),
    BUCKET("Bucket tips and stops"),
    BRAKING("Braking from 2 m/s in 1.5 s");

    private final String plainName;

    Excitation(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }
}
