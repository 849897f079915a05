package org.boomwright.search;

import java.util.List;
import java.util.stream.IntStream;

/** What is searched: a map from the unit cube to designs of type {@code T}. */
public interface SearchProblem<T> {

    int dimensions();

    /** Called from several threads at once; the result must depend on the position alone. */
    Candidate<T> evaluate(double[] position);

    /** Sets of coordinates that describe one part of the design each, and are worth changing or passing on together. */
    default List<int[]> groups() {
        return List.of(IntStream.range(0, dimensions()).toArray());
    }
}
