package org.boomwright.files.loader;

/** Where a value of a study comes from, if not from the designer. */
public enum Provenance {
    PUBLISHED("Published", "printed in the dissertation of J. Pavlović, University of Niš, 2021"),
    DERIVED("Derived", "worked out from that dissertation's tables"),
    ASSUMED("Assumed", "not published for this machine, and chosen as plausible"),
    ESTIMATED("Estimate", "proposed from production machines and the scaled 15 t example");

    private final String label;
    private final String meaning;

    Provenance(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    /** Completes "These values are …". */
    public String meaning() {
        return meaning;
    }
}
