package org.boomwright.study.run;

import java.util.function.Supplier;

/** A running part's line to the outside. Both calls are cheap and thread-safe, so call them often. */
public interface RunMonitor {
    /** True once the run is cancelled or deleted, its study is in the bin, or the process is stopping. */
    boolean shouldStop();

    /**
     * Reports progress. A few times a second, and at a fraction of 1, the preview is asked for and stored.
     *
     * @param preview a small text for the pages that watch the run
     */
    void report(double fraction, Supplier<String> preview);

    /** Stores a piece of a growing result for the pages that watch the run. Pieces count from 0; one that is stored already stays. */
    default void append(int number, String piece) {}

    /** How many threads the part may use. */
    int threads();
}
