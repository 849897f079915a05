package org.boomwright.loader.analysis.cycle;

import java.util.Optional;
import org.boomwright.loader.Limit;
import org.boomwright.loader.analysis.pace.Stall;
import org.jspecify.annotations.Nullable;

/** Tells a stall from a passing check. A limit that comes and goes while the machine gets nowhere is a stall too. */
final class StallWatch {
    static final double PATIENCE = 2;

    /** So many beats within that time are headway. */
    private static final double HEADWAY = 0.5;

    private static final double FORGOTTEN_AFTER = 0.5;

    private @Nullable Stall begun;
    private double begunAtBeat;
    private double lastHeld;

    /** Hears every step, with the limit that held the machine in it. */
    Optional<Stall> after(double time, double beat, String stage, Optional<Limit> holding) {
        if (beat - begunAtBeat > HEADWAY || time - lastHeld > FORGOTTEN_AFTER) {
            begun = null;
        }
        if (holding.isEmpty()) {
            return Optional.empty();
        }
        if (begun == null) {
            begun = new Stall(time, stage, holding);
            begunAtBeat = beat;
        }
        lastHeld = time;

        return time - begun.time() >= PATIENCE
                ? Optional.of(new Stall(begun.time(), stage, holding))
                : Optional.empty();
    }
}
