package org.boomwright.decision.weights;

/** Endings of "Compared with its neighbour, this criterion is…", from far less to far more important. */
public enum PipreciaTerm implements Term {
    LESS7("absolutely less important", 0.222, 0.25, 0.286),
    LESS6("dominantly less important", 0.25, 0.286, 0.333),
    LESS5("much less important", 0.286, 0.333, 0.4),
    LESS4("clearly less important", 0.333, 0.4, 0.5),
    LESS3("moderately less important", 0.4, 0.5, 0.667),
    LESS2("slightly less important", 0.5, 0.667, 1),
    LESS1("barely less important", 0.667, 1, 1),
    EQUAL("exactly as important", 1, 1, 1),
    MORE1("barely more important", 1, 1, 1.05),
    MORE2("slightly more important", 1.1, 1.15, 1.2),
    MORE3("moderately more important", 1.2, 1.3, 1.35),
    MORE4("clearly more important", 1.3, 1.45, 1.5),
    MORE5("much more important", 1.4, 1.6, 1.65),
    MORE6("dominantly more important", 1.5, 1.75, 1.8),
    MORE7("absolutely more important", 1.6, 1.9, 1.95);

    private final String wording;
    private final double low;
    private final double likely;
    private final double high;

    PipreciaTerm(String wording, double low, double likely, double high) {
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
