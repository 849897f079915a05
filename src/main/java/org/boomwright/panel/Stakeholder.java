package org.boomwright.panel;

import java.time.Instant;
import java.util.List;
import org.boomwright.panel.review.SignOff;
import org.jspecify.annotations.Nullable;

/**
 * Someone who reviews a study's decision, and what they have said about it.
 *
 * @param decision the number of the frozen decision that they are shown, or null for the current one
 * @param favourite the id of a variant
 * @param comments oldest first
 * @param signOffs oldest first
 */
public record Stakeholder(
        Guest guest,
        @Nullable Integer decision,
        @Nullable String favourite,
        List<Comment> comments,
        List<SignOff> signOffs) {
    public Stakeholder {
        comments = List.copyOf(comments);
        signOffs = List.copyOf(signOffs);
    }

    public Stakeholder(Guest guest, @Nullable Integer decision, @Nullable String favourite, List<Comment> comments) {
        this(guest, decision, favourite, comments, List.of());
    }

    /** A remark on one variant, with the designer's reply, which is empty until there is one. */
    public record Comment(
            long id,
            String variant,
            String text,
            Instant writtenAt,
            String reply,
            @Nullable Instant repliedAt) {
        public static final int LONGEST = 2000;

        public Comment(long id, String variant, String text, Instant writtenAt) {
            this(id, variant, text, writtenAt, "", null);
        }
    }
}
