package org.boomwright.decision.ranking;

import java.util.List;

/**
 * The variants from best to worst. Scores within 1e-9 share a rank (1, 2, 2, 4) and are listed by id.
 *
 * @param compromise for VIKOR, the ids of the variants that it proposes together; otherwise empty
 */
public record Ranking(RankingMethod method, List<Place> places, List<String> compromise) {
    public Ranking {
        places = List.copyOf(places);
        compromise = List.copyOf(compromise);
    }

    /**
     * One variant's result.
     *
     * @param row the variant's position in the matrix
     * @param score from 0 to 1; the best is the highest, except for VIKOR's Q
     */
    public record Place(int row, String id, double score, int rank) {}

    /** The winner, or the first of joint winners. */
    public Place first() {
        return places.get(0);
    }

    public List<Place> winners() {
        return places.stream().takeWhile(place -> place.rank() == 1).toList();
    }

    public List<Place> top(int count) {
        return places.subList(0, Math.min(count, places.size()));
    }

    /** The places in the order of the matrix. */
    public List<Place> byRow() {
        Place[] byRow = new Place[places.size()];
        places.forEach(place -> byRow[place.row()] = place);
        return List.of(byRow);
    }
}
