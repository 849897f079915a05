package org.boomwright.search;

/**
 * An evaluated point of a search.
 *
 * @param position where it lies in the unit cube, after any rounding by the problem
 * @param objectives all to be minimised; an infeasible candidate needs none
 * @param violation zero if feasible, otherwise the larger the further from feasible
 * @param design what the point stands for
 */
public record Candidate<T>(double[] position, double[] objectives, double violation, T design)
        implements Comparable<Candidate<T>> {

    public Candidate {
        if (!(violation >= 0)) {
            throw new IllegalArgumentException("A violation must be zero or more, but is " + violation);
        }
    }

    public boolean feasible() {
        return violation == 0;
    }

    /** Orders by violation and then by the first objective, which is the whole order if there is only one. */
    @Override
    public int compareTo(Candidate<T> other) {
        return feasible() && other.feasible()
                ? Double.compare(objectives[0], other.objectives[0])
                : Double.compare(violation, other.violation);
    }
}
