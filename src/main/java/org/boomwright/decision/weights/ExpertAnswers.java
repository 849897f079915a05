package org.boomwright.decision.weights;

import org.boomwright.input.Require;

/**
 * One member of a panel and what they have answered.
 *
 * @param say the expert's weight in the panel: one with 2 counts like two experts with the same answers
 */
public record ExpertAnswers(String name, Answers answers, double say) {
    public static final double LEAST_SAY = 0.01;
    public static final double MOST_SAY = 100;

    public ExpertAnswers {
        Require.between("Weight of " + name, say, LEAST_SAY, MOST_SAY);
    }

    public ExpertAnswers(String name, Answers answers) {
        this(name, answers, 1);
    }
}
