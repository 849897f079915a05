package org.boomwright.excavator;

/** The five things that can limit the digging force. */
public enum Limit {
    STABILITY("Tipping"),
    ADHESION("Sliding"),
    BOOM("Boom cylinder"),
    STICK("Stick cylinder"),
    BUCKET("Bucket cylinder");

    private final String label;

    Limit(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
