package org.boomwright.study.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One kind of long calculation. Each is a bean. A part may be computed more than once, and must come out the same. */
public interface RunType {
    /** Stored with every run, so it never changes. */
    String key();

    /** How many parts the run has. Throws an {@code InputException} for bad settings or a budget past the limit. */
    int parts(RunRequest request);

    /** Computes one part, counted from 0. Once the monitor says stop, it may return or throw anything. */
    String compute(RunRequest request, int part, RunMonitor monitor);

    /** Joins the parts' results, given in the parts' order, into the run's result. */
    String merge(RunRequest request, List<String> partResults);

    /** Throws an {@code InputException} if an imported run's result cannot be read. */
    void check(RunRequest request, String result);

    /**
     * A result from what an unfinished run has found; empty if that is nothing.
     *
     * @param results those of the finished parts, by their number
     * @param previews the latest of the other parts that have begun
     */
    default Optional<String> keep(RunRequest request, Map<Integer, String> results, Map<Integer, String> previews) {
        return Optional.empty();
    }
}
