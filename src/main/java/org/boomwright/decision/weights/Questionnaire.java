package org.boomwright.decision.weights;

/** The three ways of asking an expert. Each gives weights of its own. */
public enum Questionnaire {
    AHP("F-AHP", "Compare every pair"),
    FUCOM("F-FUCOM", "Rank, then compare with the first"),
    PIPRECIA("F-PIPRECIA", "Compare neighbours, down and back");

    private final String method;
    private final String task;

    Questionnaire(String method, String task) {
        this.method = method;
        this.task = task;
    }

    /** The method's name in the literature. */
    public String method() {
        return method;
    }

    /** What the expert does, in plain words. */
    public String task() {
        return task;
    }

    /** The number of questions; putting the criteria in order counts as one. */
    public int questions(int criteria) {
        return switch (this) {
            case AHP -> criteria * (criteria - 1) / 2;
            case FUCOM -> criteria;
            case PIPRECIA -> 2 * (criteria - 1);
        };
    }
}
