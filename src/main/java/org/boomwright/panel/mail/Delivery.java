package org.boomwright.panel.mail;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.boomwright.storage.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * What became of the last mail to a guest.
 *
 * @param note the designer's own words in it
 * @param failure empty unless it failed
 */
public record Delivery(Occasion occasion, String note, State state, Instant at, String failure) {
    /** Waiting mails live in memory only, so those of a process that was killed are never reported. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    /** The names are stored. {@code SENT} means that the mail server took it. */
    public enum State {
        SENDING,
        SENT,
        FAILED
    }

    public static @Nullable Delivery read(ResultSet row) throws SQLException {
        String stored = row.getString("mail_state");
        if (stored == null) {
            return null;
        }
        State state = State.valueOf(stored);
        Instant at = Timestamps.read(row, "mail_at");
        boolean lost = state == State.SENDING && at.plus(LONGEST_WAIT).isBefore(Instant.now());
        return new Delivery(
                Occasion.valueOf(row.getString("mail_occasion")),
                row.getString("mail_note"),
                lost ? State.FAILED : state,
                at,
                lost ? Postman.INTERRUPTED : Objects.requireNonNullElse(row.getString("mail_failure"), ""));
    }
}
