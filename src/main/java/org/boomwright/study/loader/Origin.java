package org.boomwright.study.loader;

/** Where a variant comes from. */
public enum Origin {
    PUBLISHED("Published"),
    IMPORTED("Imported"),
    TYPED("Entered"),
    SYNTHESISED("Synthesised");

    private final String plainName;

    Origin(String plainName) {
        this.plainName = plainName;
    }

    String plainName() {
        return plainName;
    }
}
