package org.boomwright.ui.loader.synthesis;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** How long a run still takes at its latest pace. Its whole age would count the queue, and the slow start of a cold server. */
final class TimeLeft {
    private static final Duration LEAST_WATCHED = Duration.ofSeconds(5);
    private static final Duration LATEST = Duration.ofSeconds(15);

    private record Seen(Instant at, double progress) {}

    private final List<Seen> seen = new ArrayList<>();

    /** A sentence with a space after it, or nothing while the pace is unknown. */
    String at(Instant now, double progress) {
        seen.add(new Seen(now, progress));
        while (seen.size() > 1 && !seen.get(1).at().plus(LATEST).isAfter(now)) {
            seen.remove(0);
        }
        Duration watched = Duration.between(seen.get(0).at(), now);
        double gained = progress - seen.get(0).progress();
        if (watched.compareTo(LEAST_WATCHED) < 0 || gained <= 0) {
            return "";
        }
        double minutes = watched.toMillis() / 60e3 * (1 - progress) / gained;
        return minutes < 1 ? "Under a minute left. " : "About " + Math.round(minutes) + " min left. ";
    }
}
