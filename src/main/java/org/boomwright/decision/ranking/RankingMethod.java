package org.boomwright.decision.ranking;

/** The ways to turn a variant's values into one score. They are shown side by side and never blended. */
public enum RankingMethod {
    SUM("Weighted sum", "Adds up how close a variant comes to the best value of each criterion. Highest score wins."),
    TOPSIS("TOPSIS", "Measures the distance from an imagined best and an imagined worst variant. Highest score wins."),
    VIKOR("VIKOR", "Balances a variant's total shortfall against its single worst one. Lowest score wins.");

    private final String title;
    private final String idea;

    RankingMethod(String title, String idea) {
        this.title = title;
        this.idea = idea;
    }

    public String title() {
        return title;
    }

    public String idea() {
        return idea;
    }

    /** The title as it stands inside a sentence. */
    public String phrase() {
        return this == SUM ? "the weighted sum" : title;
    }
}
