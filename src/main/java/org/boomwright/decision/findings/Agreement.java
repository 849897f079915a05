package org.boomwright.decision.findings;

/** What the experts of a panel do. */
public enum Agreement {
    AGREE("agree"),
    PARTLY_AGREE("partly agree"),
    DISAGREE("disagree");

    private final String verb;

    Agreement(String verb) {
        this.verb = verb;
    }

    public String verb() {
        return verb;
    }
}
