package org.boomwright.calculators;

/** The sections of the gallery, in their order. */
public enum Subject {
    LINKAGES("Linkages and cylinders"),
    DRIVES("Crane and machine drives"),
    VEHICLES("Vehicles");

    private final String title;

    Subject(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
