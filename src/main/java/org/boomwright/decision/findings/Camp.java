package org.boomwright.decision.findings;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;

/**
 * Experts who agree with one another and differ from the rest of the panel.
 *
 * @param experts their names, in the panel's order
 * @param share of the whole panel's say
 * @param weights as if they were the whole panel
 */
public record Camp(List<String> experts, double share, Weights weights) {
    public Camp {
        experts = List.copyOf(experts);
    }

    /** The position of the criterion that this camp raises furthest above the team's weight. */
    public int favourite(Weights team) {
        return IntStream.range(0, team.size())
                .reduce((best, j) -> weights.get(j) - team.get(j) > weights.get(best) - team.get(best) ? j : best)
                .orElseThrow();
    }
}
