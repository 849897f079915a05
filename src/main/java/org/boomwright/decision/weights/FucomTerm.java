package org.boomwright.decision.weights;

/** Answers to "How much more important is your first criterion than this one?", smallest first. */
public enum FucomTerm implements Term {
    EQUAL("not at all", 1, 1, 1),
    WEAKLY("a little, if at all", 2.0 / 3, 1, 1.5),
    FAIRLY("about twice", 1.5, 2, 2.5),
    VERY("about three times", 2.5, 3, 3.5),
    ABSOLUTELY("about four times", 3.5, 4, 4.5);

    private final String wording;
    private final double low;
    private final double likely;
    private final double high;

    FucomTerm(String wording, double low, double likely, double high) {
        this.wording = wording;
        this.low = low;
        this.likely = likely;
        this.high = high;
    }

    @Override
    public String wording() {
        return wording;
    }

    @Override
    public Fuzzy value() {
        return new Fuzzy(low, likely, high);
    }
}
