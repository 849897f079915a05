package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import org.boomwright.files.json.JsonValue;

/** Data in tables of its own that belongs in a copy of a study and in the whole-study file. Each is a bean. */
public interface StudyAttachment {
    /** Its name in the file, which never changes. */
    String key();

    /** Everything but the secrets of links, and their hashes. */
    JsonNode export(Study study);

    /** Stores what {@link #export} gave in a new study. An {@code InputException} undoes the whole import. */
    void restore(Study study, JsonValue exported);

    /** Reads a time that an export wrote, and refuses one that no database holds. */
    static Instant instant(JsonValue value) {
        try {
            Instant time = Instant.parse(value.text());
            if (time.isBefore(Instant.EPOCH) || time.isAfter(Instant.parse("9999-01-01T00:00:00Z"))) {
                throw value.fault("must lie between the years 1970 and 9998");
            }
            return time;
        } catch (DateTimeParseException e) {
            throw value.fault("must be a time such as 2026-01-31T12:00:00Z");
        }
    }
}
