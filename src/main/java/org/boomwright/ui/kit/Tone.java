package org.boomwright.ui.kit;

import java.util.Locale;

/** The colour of a badge or a notice. The words must carry the meaning too. */
public enum Tone {
    NEUTRAL,
    INFO,
    GOOD,
    WARNING,
    ERROR;

    String className() {
        return "tone-" + name().toLowerCase(Locale.ROOT);
    }
}
