package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import org.boomwright.files.json.JsonValue;

/** Data in tables of its own that belongs in a copy of a study and in the whole-study file. Each is a bean. */
public interface StudyAttachment {
    /** Its name in the file, which never changes. */
    String key();

    /** Everything but the secrets of links, and their hashes. */
    JsonNode export(Study study);

    /** Stores what {@link #export} gave in a new study. An {@code InputException} undoes the whole import. */
    void restore(Study study, JsonValue exported);
}
