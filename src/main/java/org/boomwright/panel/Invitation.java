package org.boomwright.panel;

/** A new personal link. Its token is not stored, so this is the only time that it can be shown. */
public record Invitation(String guestId, String name, String token) {
    @Override
    public String toString() {
        return "Invitation for " + name;
    }
}
