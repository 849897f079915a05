package org.boomwright.loader.analysis.cycle;

/** How the bucket is filled. */
public enum Digging {
    STRAIGHT("Straight"),
    STEPPED("Stepped"),
    ARC("In an arc");

    private final String plainName;

    Digging(String plainName) {
        this.plainName = plainName;
    }

    public String plainName() {
        return plainName;
    }
}
