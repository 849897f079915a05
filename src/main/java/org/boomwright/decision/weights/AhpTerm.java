package org.boomwright.decision.weights;

import java.util.List;

/** Answers to "Which matters more for this design, A or B? By how much?", as A over B. */
public enum AhpTerm implements Term {
    EQUAL("exactly as important", 1, 1, 1),
    ABOUT_EQUAL("about the same, hard to say", 2.0 / 3, 1, 1.5),
    SLIGHTLY("slightly more important", 1, 1.5, 2),
    CLEARLY("clearly more important", 1.5, 2, 2.5),
    STRONGLY("strongly more important", 2, 2.5, 3),
    ABSOLUTELY("overwhelmingly more important", 2.5, 3, 3.5),
    /** Only for imported answers: it is lopsided, so that "A over B" gives B the larger weight. */
    ABOUT_EQUAL_2021("about the same (scale of 2021)", 0.5, 1, 1.5);

    private final String wording;
    private final double low;
    private final double likely;
    private final double high;

    AhpTerm(String wording, double low, double likely, double high) {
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

    /** The terms that an expert is offered, weakest first. */
    public static List<AhpTerm> offered() {
        return List.of(EQUAL, ABOUT_EQUAL, SLIGHTLY, CLEARLY, STRONGLY, ABSOLUTELY);
    }

    /** Whether the term puts one of the two criteria ahead. */
    public boolean takesASide() {
        return likely > 1;
    }
}
