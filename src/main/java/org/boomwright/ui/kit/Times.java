package org.boomwright.ui.kit;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Moments as pages show them: in the server's time zone, which is named. */
public final class Times {
    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.UK).withZone(ZoneId.systemDefault());

    private Times() {}

    public static String format(Instant moment) {
        return FORMAT.format(moment);
    }
}
