package org.boomwright.loader.synthesis;

import java.util.function.Supplier;

/** Follows a synthesis. It is called once a generation, on the thread that started the synthesis. */
@FunctionalInterface
public interface SynthesisMonitor {
    SynthesisMonitor NONE = (fraction, preview) -> true;

    /**
     * Returns whether to go on. If not, the synthesis ends with a {@code CancellationException}.
     *
     * @param preview makes a sample of what has been found so far, if asked during this call
     */
    boolean progress(double fraction, Supplier<SynthesisResult> preview);
}
