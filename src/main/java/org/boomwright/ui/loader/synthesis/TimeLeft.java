package org.boomwright.ui.loader.synthesis;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How long a run still takes, by the pace seen on this page. The run's age would also count its wait in the queue. */
final class TimeLeft {
    private static final Duration LEAST_WATCHED = Duration.ofSeconds(5);

    private @Nullable Instant since;
    private double progressThen;

    /** A sentence with a space after it, or nothing while the pace is unknown. */
    String at(Instant now, double progress) {
        if (since == null || progress <= progressThen) {
            since = now;
            progressThen = progress;
        }
        Duration watched = Duration.between(since, now);
        if (watched.compareTo(LEAST_WATCHED) < 0) {
            return "";
        }
        double minutes = watched.toMillis() / 60e3 * (1 - progress) / (progress - progressThen);
        return minutes < 1 ? "Under a minute left. " : "About " + Math.round(minutes) + " min left. ";
    }
}
