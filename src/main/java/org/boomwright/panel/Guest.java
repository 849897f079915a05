package org.boomwright.panel;

import java.time.Instant;
import org.boomwright.panel.mail.Contact;
import org.boomwright.panel.mail.Delivery;
import org.jspecify.annotations.Nullable;

/**
 * An expert or a stakeholder, and the state of their personal link.
 *
 * @param linked false once the link is revoked, in a copied or imported study, and for answers from paper
 * @param openedAt when the present link was first opened
 */
public record Guest(
        String id,
        String studyId,
        String name,
        boolean linked,
        @Nullable Instant closesAt,
        @Nullable Instant openedAt,
        Contact contact,
        @Nullable Delivery lastMail) {
    public static final int LONGEST_NAME = 200;

    public Guest(
            String id,
            String studyId,
            String name,
            boolean linked,
            @Nullable Instant closesAt,
            @Nullable Instant openedAt) {
        this(id, studyId, name, linked, closesAt, openedAt, Contact.NONE, null);
    }

    enum Role {
        EXPERT,
        STAKEHOLDER
    }

    /** Whether their link works and has not closed. */
    public boolean isOpen() {
        return linked && !isPastClosing();
    }

    public boolean isPastClosing() {
        return closesAt != null && !Instant.now().isBefore(closesAt);
    }
}
