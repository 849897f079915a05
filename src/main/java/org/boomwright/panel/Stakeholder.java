package org.boomwright.panel;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone who reviews a study's decision, and what they have said about it.
 *
 * @param decision the number of the frozen decision that they are shown, or null for the current one
 * @param favourite the id of a variant
 * @param comments oldest first
 */
public record Stakeholder(
        Guest guest, @Nullable Integer decision, @Nullable String favourite, List<Comment> comments) {
    public Stakeholder {
        comments = List.copyOf(comments);
    }

    /** A remark on one variant. */
    public record Comment(long id, String variant, String text, Instant writtenAt) {
        public static final int LONGEST = 2000;
    }
}
