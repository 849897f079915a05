package org.boomwright.study;

import java.time.Instant;

/**
 * A study as it was when it was read.
 *
 * @param kind the key of its {@link StudyKind}
 * @param document the machine and its requirements, as the JSON of that kind's study file
 * @param fingerprint equal for documents that differ only in name, so it suits as a cache key
 * @param revision grows with each edit of the document
 */
public record Study(
        String id,
        String ownerId,
        String kind,
        String name,
        String document,
        String fingerprint,
        int revision,
        Instant updatedAt) {}
