package org.boomwright.decision.findings;

import java.util.List;

/**
 * Proof that the winner depends on which other variants are listed. Every method rates a variant against the best and
 * worst values in the list, so a third one can decide between two others.
 *
 * @param successor the variant that would be first
 * @param without the variants whose removal does it; empty if it takes the removal of all but these two
 */
public record Reversal(String winner, String successor, List<String> without) {
    public Reversal {
        without = List.copyOf(without);
    }
}
