package org.boomwright.loader.synthesis;

/** What a synthesis looks for. */
public enum SynthesisMode {
    PARETO(
            "pareto",
            "All criteria at once",
            "Finds the trade-offs among all criteria, over pins and cylinders together."),
    TWO_STEP(
            "two-step",
            "Two-step",
            "Finds linkages that keep the bucket level, then takes the lightest cylinders that suit each."),
    IMPROVE("improve", "Improve a variant", "Finds linkages that are better than a given one on all criteria."),
    WEIGHTED(
            "weighted",
            "Best under weights",
            "Finds the linkage with the highest weighted sum, and its closest rivals.");

    private final String key;
    private final String plainName;
    private final String explanation;

    SynthesisMode(String key, String plainName, String explanation) {
        this.key = key;
        this.plainName = plainName;
        this.explanation = explanation;
    }

    /** The name on the command line, in links and in stored runs. */
    public String key() {
        return key;
    }

    public String plainName() {
        return plainName;
    }

    public String explanation() {
        return explanation;
    }
}
