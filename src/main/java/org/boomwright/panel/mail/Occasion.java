package org.boomwright.panel.mail;

/** Why a guest is written to. The names are stored. */
public enum Occasion {
    INVITATION("Invitation"),
    REMINDER("Reminder"),
    SECOND_ROUND("Second-round call");

    private final String title;

    Occasion(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
