package org.boomwright.decision.concepts;

import java.util.List;
import org.boomwright.decision.ranking.Ranking;

/**
 * Similar variants of one type.
 *
 * @param name what its best variant is best at, such as "Best on mass"
 * @param type empty if all variants are of one type
 * @param members the best first
 */
public record Concept(String name, String type, List<Ranking.Place> members) {
    public Concept {
        members = List.copyOf(members);
    }

    public Ranking.Place best() {
        return members.get(0);
    }
}
