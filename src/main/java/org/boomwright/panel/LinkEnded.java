package org.boomwright.panel;

import org.boomwright.input.InputException;

/** A personal link that was revoked, replaced or never made. The cases look alike on purpose. */
public final class LinkEnded extends InputException {
    LinkEnded() {
        super("This link", "no longer works; ask the designer for a new one");
    }
}
