package org.boomwright.loader;

/** What can end the growth of a force on the cutting edge. */
public enum Limit {
    ADHESION("Tyres slip"),
    TIPPING_FORWARD("Tips over the front axle"),
    TIPPING_BACKWARD("Tips over the rear axle"),
    BOOM_PUSH("Boom cylinder, pushing"),
    BOOM_PULL("Boom cylinder, pulling"),
    BUCKET_PUSH("Bucket cylinder, pushing"),
    BUCKET_PULL("Bucket cylinder, pulling");

    private final String plainName;

    Limit(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }
}
