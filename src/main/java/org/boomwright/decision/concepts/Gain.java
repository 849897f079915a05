package org.boomwright.decision.concepts;

import org.boomwright.decision.Criterion;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.Numbers;

/** How one value of a criterion stands against another, such as the baseline's. */
public record Gain(Criterion criterion, double value, double against) {
    /** Whether it is better in the digits that are shown. */
    public boolean isBetter() {
        return isVisible() && value > against == (criterion.goal() == Criterion.Goal.MAX);
    }

    public boolean isWorse() {
        return isVisible() && !isBetter();
    }

    /** Such as "12 % better", "0.4° worse" or "same"; empty if either value does not exist. */
    public String inWords() {
        if (!Double.isFinite(value - against)) {
            return "";
        }
        return isVisible() ? amount() + (isBetter() ? " better" : " worse") : "same";
    }

    /** Without a sign. */
    public double percent() {
        return 100 * Math.abs(value / against - 1);
    }

    /** Such as "12 %" or "0.4°". */
    String amount() {
        if (isAbsolute()) {
            return Numbers.significant(size(), size() < 0.1 ? 1 : 2) + Words.unit(criterion);
        }
        return Numbers.fixed(size(), size() < 9.95 ? 1 : 0) + "\u00a0%";
    }

    private boolean isVisible() {
        // A team's own criterion can be in a unit so large that every difference is below a hundredth of it.
        double least = criterion.unit().equals("°")
                ? 0.005
                : Math.min(0.005, 0.0005 * Math.max(Math.abs(value), Math.abs(against)));
        return size() > 0 && size() >= (isAbsolute() ? least : 0.05);
    }

    private double size() {
        return isAbsolute() ? Math.abs(value - against) : percent();
    }

    /** A percentage means nothing for an angle, or for a value that can be zero. */
    private boolean isAbsolute() {
        return criterion.offsetSpan() != null || criterion.unit().equals("°") || against <= 0;
    }
}
