package org.boomwright.grains;

import java.util.function.IntFunction;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Finds grains that were given inside each other, which would fly apart at the first step. */
final class Overlaps {
    private Overlaps() {}

    static void refuse(GrainPile pile, IntFunction<String> placeOf) {
        GrainState given = GrainState.atRest(pile);
        Cells cells = new Cells(pile, 0);
        cells.sort(given, Double.NEGATIVE_INFINITY);
        GrainState sorted = new GrainState(pile.count(), pile.slabWidth());
        sorted.copy(given, cells.order(), 0, pile.count());
        Pairs pairs = new Pairs();
        for (int i = 0; i < pile.count(); i++) {
            pairs.clear(i, i + 1);
            cells.listNeighbours(sorted, i, pairs);
            for (int pair = 0; pair < pairs.size; pair++) {
                int one = Math.min(sorted.id[i], sorted.id[pairs.other[pair]]);
                int other = Math.max(sorted.id[i], sorted.id[pairs.other[pair]]);
                double overlap = pile.radius(one) + pile.radius(other) - distance(pile, one, other);
                if (overlap > GrainPile.DEEPEST_OVERLAP * Math.min(pile.radius(one), pile.radius(other))) {
                    throw new InputException(
                            placeOf.apply(other),
                            "the grain overlaps the one in " + placeOf.apply(one) + " by "
                                    + Numbers.significant(1e3 * overlap, 3) + " mm, but the limit is "
                                    + Math.round(100 * GrainPile.DEEPEST_OVERLAP) + " % of the smaller radius");
                }
            }
        }
    }

    private static double distance(GrainPile pile, int one, int other) {
        double across = Math.IEEEremainder(pile.z(one) - pile.z(other), pile.slabWidth());
        return Math.hypot(Math.hypot(pile.x(one) - pile.x(other), pile.y(one) - pile.y(other)), across);
    }
}
